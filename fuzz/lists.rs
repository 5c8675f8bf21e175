//! Any text is read as a list or refused at a place, and a list survives being written out again.

#![no_main]

mod text;

use raag_core::text::{Names, parse_permutations};

libfuzzer_sys::fuzz_target!(|input: &str| {
    for names in [Names::numbered(4).unwrap(), Names::parse("a b v1 v2").unwrap()] {
        if let Some((words, _)) = text::checked(input, names.parse_words(input)) {
            let lines: Vec<_> = words.iter().map(|word| format!("{word:?}")).collect();
            let written = format!("[{}]", lines.join(", "));
            if let Some((again, _)) = text::checked(&written, names.parse_words(&written)) {
                assert_eq!(again, words);
            }
        }
        text::checked(input, names.parse_map(input, None));
    }
    text::checked(input, parse_permutations(input));
});
