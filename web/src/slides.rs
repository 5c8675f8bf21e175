//! The slides of a question, in order.

use raag_core::lesson::Lesson;
use raag_core::text::{NamedGroup, Names};
use raag_core::{Piling, Result};
use serde_json::{Value, json};

use crate::question::{Fault, labels};
use crate::slide::Slide;
use crate::steps::{compare, conjugator, cycle, factorise, pile, reduce};

/// Each step's button and heading. They are numbered as in docs/algorithm.md.
const STEPS: [(&str, &str); 5] = [
    ("Pile", "Step 1. Pile the words"),
    ("Reduce", "Step 2. Reduce cyclically"),
    ("Factorise", "Step 3. Factorise"),
    ("Cycle", "Step 4. Cycle each factor to a pyramid"),
    ("Compare", "Step 5. Compare up to rotation"),
];
const VERDICT: (&str, &str) = ("Verdict", "The verdict");

/// The slides of each step that is reached, and last those of the verdict.
fn deck(words: [&[i32]; 2], pilings: &[Piling; 2], each_letter: bool) -> Result<Vec<Vec<Slide>>> {
    let (reducing, cores, c) = reduce::slides(pilings)?;
    let mut deck =
        vec![pile::slides(words, pilings, each_letter)?, reducing, factorise::slides(&cores)?];
    if cores[0].support()? != cores[1].support()? {
        deck.push(vec![conjugator::none(["u1", "u2"], &cores)]);
        return Ok(deck);
    }
    let (cycling, pyramids, d) = cycle::slides(&cores)?;
    let (comparing, rotation) = compare::slides(&pyramids)?;
    let verdict = match rotation {
        Ok(r) => conjugator::slides(pilings, &conjugator::Moves { c, d, r }, pyramids.len())?,
        Err(unlike) => vec![conjugator::none(["p1", "p2"], unlike)],
    };
    // The identity has no factor to cycle or to compare.
    deck.extend([cycling, comparing, verdict].into_iter().filter(|step| !step.is_empty()));
    Ok(deck)
}

/// The slide with this number, from 0, or the last one.
pub fn slide(
    named: &NamedGroup,
    words: [&[i32]; 2],
    each_letter: bool,
    number: usize,
) -> Result<Value, Fault> {
    let group = &named.group;
    let pilings = [group.piling(words[0])?, group.piling(words[1])?];
    let deck = deck(words, &pilings, each_letter)?;
    let last = deck.iter().map(Vec::len).sum::<usize>() - 1;
    let number = number.min(last);
    let (mut slide, mut steps, mut start) = (Value::Null, Vec::new(), 0);
    for (step, (title, heading)) in
        deck.iter().zip(STEPS[..deck.len() - 1].iter().chain([&VERDICT]))
    {
        if (start..start + step.len()).contains(&number) {
            slide = step[number - start].to_json(&labels(named))?;
            slide["heading"] = json!(heading);
        }
        steps.push(json!({"title": title, "start": start}));
        start += step.len();
    }
    // The reason for a "no" is worded as the command words it.
    let numbers = Names::numbered(group.rank())?;
    let lesson = Lesson::new(&numbers, &pilings[0], &pilings[1])?;
    slide["difference"] =
        json!(lesson.difference.map(|text| text.replace("generator ", "the generator #")));
    (slide["steps"], slide["number"], slide["last"]) = (json!(steps), json!(number), json!(last));
    Ok(slide)
}
