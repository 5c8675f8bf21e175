//! Any text is read or refused at a place, and what is read survives printing.
//!
//! The first line declares the names, or else the generators go by number.

#![no_main]

mod text;

use raag_core::text::Names;

libfuzzer_sys::fuzz_target!(|input: &str| {
    let (declared, spelling) = input.split_once('\n').unwrap_or(("a,b,ab,x1,x10,A", input));
    let names = text::checked(declared, Names::parse(declared));
    let names = names.unwrap_or_else(|| Names::numbered(12).unwrap());
    text::checked(spelling, names.parse_pairs(spelling));
    if let Some(word) = text::checked(spelling, names.parse_word(spelling)) {
        assert!(word.iter().all(|x| (1..=names.rank()).contains(&(x.unsigned_abs() as usize))));
        assert_eq!(names.parse_word(&names.format_word(&word).unwrap()).unwrap(), word);
    }
});
