//! Any text is read as a graph or refused at a place, and what is read is a group.

#![no_main]

mod text;

use raag_core::Group;
use raag_core::text::{GraphReading, Names};

const FORMATS: [&str; 10] =
    ["", "pairs", "edges", "counted", "neighbours", "matrix", "graph6", "dimacs", "dot", "json"];

libfuzzer_sys::fuzz_target!(|input: &str| {
    let parts = text::checked(input, GraphReading::default().split(input)).unwrap_or_default();
    assert!(parts.into_iter().all(|part| input.get(part).is_some()));
    let names = [None, Names::numbered(4).ok(), Names::parse("a b v1 v2").ok()];
    for (names, format) in names.iter().flat_map(|names| FORMATS.map(|format| (names, format))) {
        let mut reading = GraphReading::default();
        (reading.names, reading.format) = (names.as_ref(), format.parse().ok());
        if let Some(graph) = text::checked(input, reading.read(input)) {
            assert!(names.as_ref().is_none_or(|names| names.rank() == graph.names.rank()));
            if graph.names.rank() < 1000 {
                Group::from_commuting(graph.names.rank(), graph.pairs).unwrap();
            }
        }
    }
});
