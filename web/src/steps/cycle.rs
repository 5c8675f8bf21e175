//! Each factor is cycled to a pyramid, a round at a time.

use raag_core::{Apex, Piling, Result};

use crate::slide::{Picture, Slide, is_drawn, set};

/// The two pyramids on each component of the support.
type Pyramids = Vec<[Piling; 2]>;

/// The slides, the pyramids, and d1 and d2 multiplied over the factors. The cores have one support.
pub fn slides(cores: &[Piling; 2]) -> Result<(Vec<Slide>, Pyramids, [Vec<i32>; 2])> {
    let (mut slides, mut pyramids, mut d) = (Vec::new(), Vec::new(), [Vec::new(), Vec::new()]);
    for (f1, f2) in cores[0].factors()?.iter().zip(&cores[1].factors()?) {
        let support = f1.support()?;
        let (set, apex) = (set(&support), support[support.len() - 1]);
        let mut opening = Slide::default();
        if slides.is_empty() {
            opening = opening.define("apex").define("pyramid");
        }
        let text = format!("The factors on {set} are f1 and f2, and their apex is #{apex}.");
        slides.push(opening.say(text).show("f1", f1).show("f2", f2));

        let ((p1, d1), (p2, d2)) = (f1.pyramid(Apex::Largest)?, f2.pyramid(Apex::Largest)?);
        let mut closing = Slide::default();
        for (n, factor, moved) in [(1, f1, &d1), (2, f2, &d2)] {
            if moved.is_empty() {
                closing = closing.say(format!("f{n} was a pyramid already."));
            } else if is_drawn(factor.group().rank(), factor.normal_form()) {
                rounds(&mut slides, n, factor, apex)?;
            }
            d[n - 1].extend(moved);
        }
        slides.push(
            closing
                .say("The pyramids are p1 = d1^-1 f1 d1 and p2 = d2^-1 f2 d2.")
                .equate("d1", &d1)
                .equate("d2", &d2)
                .show("p1", &p1)
                .show("p2", &p2),
        );
        pyramids.push([p1, p2]);
    }
    Ok((slides, pyramids, d))
}

fn rounds(slides: &mut Vec<Slide>, n: usize, factor: &Piling, apex: i32) -> Result<()> {
    let (mut before, mut d) = (factor.clone(), factor.group().piling(&[])?);
    for round in 1.. {
        let (free, held) = before.pyramidal_decomposition(Apex::Largest)?;
        let moved = free.normal_form();
        if moved.is_empty() {
            break;
        }
        let after = held.product(&free)?;
        d = d.product(&free)?;
        slides.push(
            Slide::default()
                .say(format!(
                    "Round {round} for f{n}. The ringed letters can come off the bottom while every \
                     letter of the apex #{apex} stays. Move them to the top."
                ))
                .say(format!("That gives a conjugate. We keep the moved letters in d{n}."))
                .equate("Moved", moved)
                .equate(format!("So far, d{n}"), d.normal_form())
                .draw(Picture::new("before", &before).ringed(moved, &[])?)
                .draw(Picture::new("after", &after).ringed(&[], moved)?),
        );
        before = after;
    }
    Ok(())
}
