//! The core's errors in the user's names.

use anyhow::anyhow;
use raag_core::Error;
use raag_core::text::Names;

use super::stdout::name;

/// Makes an error about generators call them by their names. Others stay as they are.
pub fn with_names(error: impl Into<anyhow::Error>, names: &Names) -> anyhow::Error {
    let error = error.into();
    match error.downcast_ref() {
        Some(
            &(Error::FiniteOrder { generator, .. }
            | Error::ImageOrder { generator, .. }
            | Error::Order { generator, .. }
            | Error::OrderClash { generator, .. }),
        ) => {
            let named = format!("generator {} ", name(names, generator));
            anyhow!(format!("{error:#}").replacen(&format!("generator {generator} "), &named, 1))
        }
        Some(&Error::Twist { generator, by, .. }) => anyhow!(
            "the group has the twist that multiplies generator {} by generator {}, so only orbits \
             under its untwisted automorphisms are decided; ask for those with --untwisted",
            name(names, generator),
            name(names, by)
        ),
        // Each number in the reason is a generator.
        Some(Error::NoLetterMap { reason, .. }) => {
            let named = |word: &str| word.parse().map_or(word.to_owned(), |g| name(names, g));
            let words: Vec<String> = reason.split(' ').map(named).collect();
            anyhow!(format!("{error:#}").replacen(reason, &words.join(" "), 1))
        }
        _ => error,
    }
}
