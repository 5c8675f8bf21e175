//! Cyclic reduction, a pair of letters at a time.

use raag_core::{Piling, Result};

use crate::slide::{Picture, Slide, is_drawn};

type Cores = [Piling; 2];

/// The slides, the cores u1 and u2, and c1 and c2.
pub fn slides(words: &[Piling; 2]) -> Result<(Vec<Slide>, Cores, [Vec<i32>; 2])> {
    let ((u1, c1), (u2, c2)) = (words[0].cyclically_reduce()?, words[1].cyclically_reduce()?);
    let mut slides = Vec::new();
    for (n, word, c) in [(1, &words[0], &c1), (2, &words[1], &c2)] {
        let group = word.group();
        if !is_drawn(group.rank(), word.normal_form()) {
            continue;
        }
        let mut before = word.clone();
        for (at, &letter) in c.iter().enumerate() {
            let after = group.piling(&[&[-letter], before.normal_form(), &[letter]].concat())?;
            let what = if at == 0 { "" } else { "what is left of " };
            slides.push(
                Slide::default()
                    .say(format!(
                        "In {what}w{n}, one column has #{letter} at the bottom and #{} at the top. \
                         Take both off, with their 0 beads.",
                        -letter
                    ))
                    .say(format!(
                        "That gives a shorter conjugate. We keep the bottom letter in c{n}."
                    ))
                    .equate(format!("So far, c{n}"), &c[..=at])
                    .equate("What is left", after.normal_form())
                    .draw(Picture::new("before", &before).ringed(&[letter], &[-letter])?)
                    .draw(Picture::new("after", &after)),
            );
            before = after;
        }
    }
    slides.push(
        Slide::default()
            .define("core")
            .say("The cores are u1 and u2, with w1 = c1 u1 c1^-1 and w2 = c2 u2 c2^-1.")
            .equate("c1", &c1)
            .equate("c2", &c2)
            .show("u1", &u1)
            .show("u2", &u2),
    );
    Ok((slides, [u1, u2], [c1, c2]))
}
