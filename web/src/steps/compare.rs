//! The pyramids are compared up to rotation.

use raag_core::{Piling, Result, cyclic_permutation};

use crate::slide::{Picture, Slide, set};

/// A word of at most this length has all its rotations listed, if none fits.
const MAX_LISTED: usize = 6;

/// The rotations r multiplied over the factors, or the first pyramids that have none.
type Rotation<'a> = Result<Vec<i32>, &'a [Piling; 2]>;

pub fn slides(pyramids: &[[Piling; 2]]) -> Result<(Vec<Slide>, Rotation<'_>)> {
    let (mut slides, mut r) = (Vec::new(), Vec::new());
    for pair @ [p1, p2] in pyramids {
        let (word1, word2) = (p1.normal_form(), p2.normal_form());
        let mut slide = Slide::default();
        if slides.is_empty() {
            slide = slide.define("rotation");
        }
        slide = slide
            .say(format!("The pyramids on {} are:", set(&p1.support()?)))
            .equate("p1", word1)
            .equate("p2", word2);
        let count = cyclic_permutation(word1, word2);
        let moved = &word1[..count.unwrap_or(0)];
        slide = slide
            .draw(Picture::new("p1", p1).ringed(moved, &[])?)
            .draw(Picture::new("p2", p2).ringed(&[], moved)?);
        let letters = match count {
            None => {
                slides.push(unlike(slide, word1, word2));
                return Ok((slides, Err(pair)));
            }
            Some(0) => {
                slides.push(slide.say("They are equal, so the rotation r moves no letter."));
                continue;
            }
            Some(1) => "letter".into(),
            Some(count) => format!("{count} letters"),
        };
        let text = format!("Moving the first {letters} of p1 to its end gives p2.");
        slides.push(slide.say(text).say("So p2 = r^-1 p1 r.").equate("r", moved));
        r.extend(moved);
    }
    Ok((slides, Ok(r)))
}

fn unlike(slide: Slide, word1: &[i32], word2: &[i32]) -> Slide {
    if word1.len() != word2.len() {
        return slide.say("Their lengths differ, and a rotation keeps the length.");
    }
    let listed = if word1.len() <= MAX_LISTED { word1.len() } else { 0 };
    (1..listed).fold(slide.say("No rotation of p1 gives p2."), |slide, by| {
        slide.equate(format!("p1 rotated by {by}"), &[&word1[by..], &word1[..by]].concat())
    })
}
