//! How the moves multiply to a conjugator. The page puts the verdict on the last slide.

use raag_core::{Piling, Result};

use crate::slide::{Picture, Slide};

/// What took the words to their cores, the cores to pyramids, and one's pyramids to the other's.
pub struct Moves {
    pub c: [Vec<i32>; 2],
    pub d: [Vec<i32>; 2],
    pub r: Vec<i32>,
}

/// The two pilings that tell the words apart.
pub fn none(labels: [&str; 2], pilings: &[Piling; 2]) -> Slide {
    Slide::default().show(labels[0], &pilings[0]).show(labels[1], &pilings[1])
}

pub fn slides([w1, w2]: &[Piling; 2], moves: &Moves, factors: usize) -> Result<Vec<Slide>> {
    let Moves { c: [c1, c2], d: [d1, d2], r } = moves;
    let group = w1.group();
    let inverse = |word: &[i32]| word.iter().rev().map(|letter| -letter).collect::<Vec<_>>();
    let x = group.piling(&[&c2[..], d2, &inverse(r), &inverse(d1), &inverse(c1)].concat())?;

    let mut path = Slide::default().say("Each move was a conjugation. Follow them from w2 to w1.");
    if factors > 1 {
        path = path.say("The factors commute, so d1, d2 and r are now products over all of them.");
    }
    let path = path
        .equate("Reduce w2 to its core, by c2", c2)
        .equate("Cycle, by d2", d2)
        .equate("Undo the rotation, by r^-1", &inverse(r))
        .equate("Undo the cycling of u1, by d1^-1", &inverse(d1))
        .equate("Undo the reduction of w1, by c1^-1", &inverse(c1))
        .say("Their product has w1 = x^-1 w2 x.")
        .equate("x = c2 d2 r^-1 d1^-1 c1^-1", x.normal_form())
        .draw(Picture::new("w2", w2))
        .draw(Picture::new("w1", w1));

    let given = group.conjugator(w1.normal_form(), w2.normal_form())?.unwrap_or_default();
    let given = group.piling(&given)?;
    let verdict = if given == x {
        Slide::default().say("This is the product of the moves, c2 d2 r^-1 d1^-1 c1^-1.")
    } else {
        Slide::default()
            .say("Many elements conjugate w2 to w1, and the product of the moves is only one.")
            .say("This x is c2 y c1^-1, where y is a shortest word with u1 = y^-1 u2 y.")
            .equate("c2", c2)
            .equate("y", &group.normal_form(&[&inverse(c2), given.normal_form(), c1].concat())?)
            .equate("c1^-1", &inverse(c1))
    };
    Ok(vec![path, verdict.draw(Picture::new("x", &given))])
}
