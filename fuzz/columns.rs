//! Columns are accepted exactly when some word has them.

#![no_main]

#[path = "../raag-core/tests/naive/mod.rs"]
mod naive;

use naive::Naive;
use raag_core::{Group, column_support};

/// A column, an index in it, and what to do there.
type Edit = (u8, u8, i8);

libfuzzer_sys::fuzz_target!(|input: (u8, u64, Vec<u8>, Vec<Edit>)| {
    let (rank, mut bits, letters, edits) =
        (1 + usize::from(input.0 % 11), input.1, input.2, input.3);
    let naive = Naive::new(rank, |_, _| {
        bits = bits.rotate_left(1);
        bits & 1 == 1
    });
    let group = Group::from_commuting(rank, naive.commuting.iter().copied()).unwrap();
    let letters = letters.iter().map(|&code| naive.letters().nth(usize::from(code) % (2 * rank)));
    let mut columns = naive.columns(&letters.flatten().collect::<Vec<_>>());
    for &(column, index, bead) in &edits {
        let column = &mut columns[usize::from(column) % rank];
        let index = usize::from(index) % (column.len() + 1);
        match bead {
            ..-2 if index < column.len() => drop(column.remove(index)),
            ..3 => column.insert(index, bead),
            _ => column.insert(index, bead % 3 - 1),
        }
    }
    match group.piling_from_columns(&columns) {
        Ok(piling) => {
            assert_eq!(naive.columns(piling.normal_form()), columns);
            assert_eq!(piling.support(), column_support(&columns));
        }
        Err(error) => assert!(!edits.is_empty(), "{error}"),
    }
});
