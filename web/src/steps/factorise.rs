//! The cores' supports and factors.

use raag_core::{Piling, Result};

use crate::slide::{Picture, Slide, set};

pub fn slides(cores: &[Piling; 2]) -> Result<Vec<Slide>> {
    let supports = [cores[0].support()?, cores[1].support()?];
    let comparing = Slide::default()
        .define("support")
        .say(format!("u1 has support {}, and u2 has {}.", set(&supports[0]), set(&supports[1])))
        .draw(Picture::new("u1", &cores[0]))
        .draw(Picture::new("u2", &cores[1]));
    if supports[0] != supports[1] {
        return Ok(vec![comparing.say("Conjugate cores have the same support, and these do not.")]);
    }
    let comparing = comparing.say("They agree, as the supports of conjugate cores must.");

    let sets: Vec<String> = cores[0].components()?.iter().map(set).collect();
    let mut splitting = Slide::default().define("factor").say(match sets.len() {
        0 => "Both cores are empty, so there is no factor: both words are the identity.".into(),
        1 => "Here the support does not split, so each core is its own only factor.".into(),
        count => format!(
            "Each core has {count} factors, on {}. The cores are conjugate exactly when their \
             factors on each set are.",
            sets.join(", ")
        ),
    });
    for (label, core) in ["u1", "u2"].into_iter().zip(cores) {
        for (factor, set) in core.factors()?.iter().zip(&sets) {
            splitting = splitting.show(&format!("{label} on {set}"), factor);
        }
    }
    Ok(vec![comparing, splitting])
}
