//! The names by which the page reads and writes generators.

use raag_core::draw::{self, PilingOptions};
use raag_core::text::{self, NamedGroup, Names};

/// The declared names, or else a1, a2, …, as the pictures have them.
pub fn names(named: &NamedGroup) -> Result<Names, text::Error> {
    if named.names.iter().len() > 0 {
        return Ok(named.names.clone());
    }
    Names::new((1..=named.group.rank()).map(|generator| format!("a{generator}")))
}

/// The name with the Greek letter that the pictures draw for its LaTeX command, if it has one.
fn as_drawn(name: &str) -> Option<String> {
    let rest = name.strip_prefix('\\')?.trim_start_matches(|c: char| c.is_ascii_alphabetic());
    let mut look = PilingOptions::default();
    look.names = vec![name.strip_suffix(rest)?.to_owned()];
    let picture = draw::piling_svg(&[[0]], &look).ok()?;
    Some(format!("{}{rest}", picture.chars().find(|c| ('Α'..='ϵ').contains(c))?))
}

/// Reads a word as the command does, or else by the names that the page draws.
pub fn read(named: &NamedGroup, word: &str) -> Result<Vec<i32>, text::Error> {
    named.names.parse_word(word).or_else(|error| {
        let names = names(named)?;
        let drawn = names.iter().map(|name| as_drawn(name).unwrap_or_else(|| name.to_owned()));
        let Ok(drawn) = Names::new(drawn) else { return Err(error) };
        // The reading that got further has found the mistake.
        drawn
            .parse_word(word)
            .map_err(|other| if other.offset() > error.offset() { other } else { error })
    })
}

/// Some spellings of one word in this group, each of which reads as that word.
pub fn samples(named: &NamedGroup) -> Result<Vec<String>, text::Error> {
    let (names, second) = (names(named)?, named.group.rank().min(2) as i32);
    let (Some(a), Some(b)) = (names.get(1), names.get(second)) else { return Ok(Vec::new()) };
    let mut samples = vec![
        format!("{a}^2*{b}^-1"),
        format!("{a} {a} {}", b.to_uppercase()),
        format!("[1,1,-{second}]"),
    ];
    samples.retain(|sample| read(named, sample).is_ok_and(|word| word == [1, 1, -second]));
    Ok(samples)
}
