//! The lesson as slides: one for each letter as it lands, then one for each scene, then the verdict.

use raag_core::Piling;
use raag_core::draw::PilingOptions;
use raag_core::lesson::{Lesson, Scene};
use raag_core::text::NamedGroup;
use serde_json::{Value, json};

use crate::question::{Fault, labels};
use crate::shown::shown;

/// Larger pilings are not drawn, and longer words land all at once.
const MAX_LETTERS: usize = 60;
const MAX_COLUMNS: usize = 26;

/// The slide with this number, or the last one.
pub fn slide(named: &NamedGroup, words: [&[i32]; 2], number: usize) -> Result<Value, Fault> {
    let lesson =
        Lesson::new(&named.names, &named.group.piling(words[0])?, &named.group.piling(words[1])?)?;
    let is_small =
        named.group.rank() <= MAX_COLUMNS && words.iter().all(|word| word.len() <= MAX_LETTERS);
    let landings = if is_small { words[0].len() + words[1].len() } else { 0 };
    let last = landings + lesson.scenes.len();
    let number = number.min(last);
    let index = number.saturating_sub(landings).min(lesson.scenes.len() - 1);

    let mut slide = match &lesson.scenes[index] {
        _ if number < landings => landing(named, words, number)?,
        scene if number < last => staged(named, scene)?,
        scene => json!({"isVerdict": true, "pictures": staged(named, scene)?["pictures"]}),
    };
    // Each step starts at its heading, and the first at the first letter.
    let headed = (0..).zip(&lesson.scenes).filter(|(_, scene)| scene.heading.is_some());
    slide["steps"] =
        headed.map(|(index, _)| if index == 0 { 0 } else { landings + index }).collect();
    slide["heading"] = json!(lesson.scenes[..=index].iter().rev().find_map(|scene| scene.heading));
    slide["difference"] = json!(lesson.difference);
    (slide["number"], slide["last"]) = (json!(number), json!(last));
    Ok(slide)
}

fn staged(named: &NamedGroup, scene: &Scene) -> Result<Value, Fault> {
    let pictures = scene.pilings.iter().map(|(label, piling)| picture(named, label, piling));
    let mut equations = scene.equations.clone();
    if equations.is_empty() {
        equations.extend(
            scene
                .pilings
                .iter()
                .filter(|_| scene.facts.is_empty())
                .map(|(label, piling)| (*label, piling.normal_form().to_vec())),
        );
    }
    Ok(json!({
        "texts": scene.text.iter().chain(&scene.facts).collect::<Vec<_>>(),
        "equations": equations.iter().map(|(label, word)| json!([label, shown(word)])).collect::<Vec<_>>(),
        "pictures": pictures.collect::<Result<Vec<_>, _>>()?,
    }))
}

/// Both pilings just after the letter with this number, counted through both words, has landed.
fn landing(named: &NamedGroup, words: [&[i32]; 2], number: usize) -> Result<Value, Fault> {
    let which = usize::from(number >= words[0].len());
    let (word, at) = (words[which], number - which * words[0].len());
    let (before, after) = (named.group.piling(&word[..at])?, named.group.piling(&word[..=at])?);
    let mut pictures = match which {
        0 => [picture(named, "w1", &after)?, picture(named, "w2", &named.group.piling(&[])?)?],
        _ => [picture(named, "w1", &named.group.piling(words[0])?)?, picture(named, "w2", &after)?],
    };
    let heights = before.columns()?.into_iter().zip(after.columns()?);
    pictures[which]["grown"] = heights.map(|(before, after)| after.len() > before.len()).collect();
    Ok(json!({
        "landing": {
            "label": pictures[which]["label"],
            "letters": word,
            "at": at,
            "cancels": after.normal_form().len() < before.normal_form().len(),
        },
        "pictures": pictures,
    }))
}

fn picture(named: &NamedGroup, label: &str, piling: &Piling) -> Result<Value, Fault> {
    if named.group.rank() > MAX_COLUMNS || piling.normal_form().len() > MAX_LETTERS {
        return Ok(json!({"label": label}));
    }
    let mut look = PilingOptions::default();
    (look.names, look.scale) = (labels(named), 40.0);
    Ok(json!({"label": label, "svg": piling.to_svg(&look)?, "tikz": piling.to_tikz(&look)?}))
}
