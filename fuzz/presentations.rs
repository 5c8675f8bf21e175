//! Any text is read or refused at a place, and a presentation survives being written out again.

#![no_main]

mod text;

use raag_core::Group;
use raag_core::text::{NamedGroup, parse_presentation};

libfuzzer_sys::fuzz_target!(|input: &str| {
    if let Some(named) = text::checked(input, NamedGroup::from_presentation(input)) {
        assert_eq!(
            NamedGroup::from_presentation(&named.presentation().unwrap()).unwrap().group,
            named.group
        );
    }
    let Some((names, pairs)) = text::checked(input, parse_presentation(input)) else { return };
    let group = Group::from_commuting(names.rank(), pairs).unwrap();
    let name = |g| names.get(g).unwrap();
    let generators: Vec<_> = (1..=names.rank() as i32).map(name).collect();
    let relation = |(a, b)| format!("{0}*{1} = {1}*{0}", name(a), name(b));
    let relations: Vec<_> = group.commuting_pairs().map(relation).collect();
    let written = format!("<{} | {}>", generators.join(", "), relations.join(", "));
    let (names, pairs) = parse_presentation(&written).unwrap();
    assert_eq!(Group::from_commuting(names.rank(), pairs).unwrap(), group);
});
