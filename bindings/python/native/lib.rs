//! The module `raag._native`: the core's types, for the package `raag` alone.
//!
//! The package checks and converts what users pass, and gives the answers their public form. Here
//! every word is a [`word::Word`] already. `_native.pyi` declares all of this for the type checker.
//!
//! No two files use each other, even through others. `tests/test_native.py` checks that, and the stub.

mod errors;
mod group;
mod hash;
mod homomorphism;
mod listing;
mod orbits;
mod pictures;
mod piling;
mod signals;
mod subgroup;
mod text;
mod word;

use pyo3::prelude::*;

#[pyfunction]
fn kernel_name() -> &'static str {
    raag_core::kernel_name()
}

#[pymodule]
mod _native {
    #[pymodule_export]
    use super::{
        group::Group,
        homomorphism::Homomorphism,
        kernel_name,
        listing::Listing,
        orbits::Orbits,
        pictures::{Look, draw_columns},
        piling::{Piling, column_support, cyclic_permutation},
        subgroup::Subgroup,
        text::{
            Names, groups_mix, parse_permutations, read_graph, read_names, read_pairs,
            read_presentation,
        },
        word::{Word, Words},
    };

    #[pymodule_export]
    const MAX_RANK: usize = raag_core::MAX_RANK;
    #[pymodule_export]
    const MAX_LENGTH: usize = raag_core::MAX_LENGTH;
    #[pymodule_export]
    const WORK_LIMIT: u64 = raag_core::WORK_LIMIT;
    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");
}
