//! Letters land on the pilings.

use std::ops::Range;

use raag_core::{Piling, Result};

use crate::slide::{Picture, Slide, heights, is_drawn};

/// This many landings, and this many cancellations, get a slide each. The rest come in runs.
const SHOWN_ALONE: usize = 2;
const LABELS: [&str; 2] = ["w1", "w2"];

/// `whole` are the pilings of the two words.
pub fn slides(words: [&[i32]; 2], whole: &[Piling; 2], each_letter: bool) -> Result<Vec<Slide>> {
    let group = whole[0].group();
    let empty = group.piling(&[])?;
    let mut pilings = [empty.clone(), empty];
    let mut slides = vec![
        Slide::default()
            .say("Is there an x with w1 = x^-1 w2 x? To find out, we draw each word as a piling.")
            .define("piling")
            .define("bead")
            .draw(Picture::new("w1", &pilings[0]))
            .draw(Picture::new("w2", &pilings[1])),
    ];
    if words.iter().all(|word| is_drawn(group.rank(), word)) {
        let mut alone = [if each_letter { usize::MAX } else { SHOWN_ALONE }; 2];
        for (which, word) in words.into_iter().enumerate() {
            let stages = (0..=word.len()).map(|length| group.piling(&word[..length]));
            let stages = stages.collect::<Result<Vec<_>>>()?;
            for run in runs(&stages, &mut alone) {
                pilings[which] = stages[run.end].clone();
                let slide = Slide::default().spell(LABELS[which], word, run.start, run.end);
                let (letter, stages) = (word[run.start], &stages[run.start..=run.end]);
                slides.push(match stages {
                    [_, _] if cancels(stages) => cancelling(slide, which, letter, stages)?,
                    _ => landing(slide, which, letter, stages, &pilings)?,
                });
            }
        }
    }
    slides.push(
        Slide::default()
            .say("Two words are the same element exactly when their pilings are equal.")
            .define("normal-form")
            .show("w1", &whole[0])
            .show("w2", &whole[1]),
    );
    Ok(slides)
}

fn cancels(pair: &[Piling]) -> bool {
    pair[1].normal_form().len() < pair[0].normal_form().len()
}

/// The letters of each slide. `alone` counts the landings and cancellations still to be singled out.
fn runs(stages: &[Piling], alone: &mut [usize; 2]) -> Vec<Range<usize>> {
    let (mut runs, mut is_open) = (Vec::<Range<usize>>::new(), false);
    for (at, pair) in stages.windows(2).enumerate() {
        let left = &mut alone[usize::from(cancels(pair))];
        match runs.last_mut() {
            Some(run) if is_open && *left == 0 => run.end += 1,
            _ => runs.push(at..at + 1),
        }
        is_open = *left == 0;
        *left = left.saturating_sub(1);
    }
    runs
}

fn cancelling(slide: Slide, which: usize, letter: i32, stages: &[Piling]) -> Result<Slide> {
    let label = LABELS[which];
    Ok(slide
        .say(format!(
            "#{letter} finds its inverse at the top of its column, so the two cancel. \
             The ringed beads come off: that one, and the 0 beads that go with it."
        ))
        .draw(Picture::new(format!("{label} before"), &stages[0]).ringed(&[], &[-letter])?)
        .draw(Picture::new(format!("{label} after"), &stages[1])))
}

fn landing(
    slide: Slide,
    which: usize,
    letter: i32,
    stages: &[Piling],
    pilings: &[Piling; 2],
) -> Result<Slide> {
    let mut pictures = [0, 1].map(|i| Picture::new(LABELS[i], &pilings[i]));
    // A bead is new if its column was lower at some time in the run.
    let all = stages.iter().map(heights).collect::<Result<Vec<_>>>()?;
    let lowest = |column: usize| all.iter().map(|stage| stage[column]).min().unwrap_or(0);
    let grown = all[all.len() - 1].iter().enumerate();
    pictures[which].top = grown.map(|(column, height)| height - lowest(column)).collect();
    let text = match (stages.len() - 1, stages.windows(2).filter(|pair| cancels(pair)).count()) {
        (1, _) => format!(
            "#{letter} puts a {} bead on its own column, and a 0 bead on the column of each \
             generator that does not commute with it.",
            if letter > 0 { "+" } else { "−" }
        ),
        (count, 0) => format!("These {count} letters land in the same way, and none cancels."),
        (count, 1) => format!("These {count} letters come in turn, and one of them cancels."),
        (count, gone) => format!("These {count} letters come in turn, and {gone} of them cancel."),
    };
    Ok(pictures.into_iter().fold(slide.say(text), Slide::draw))
}
