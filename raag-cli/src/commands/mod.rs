//! The list of commands. To add one, copy `logarithm.rs` and name it here, as a module and in
//! [`LIST`].

mod centralisers;
mod classify;
mod completions;
mod conjugacy;
mod cyclically_reduce;
mod describe;
mod draw;
mod entry;
mod equal;
mod explain;
mod flags;
mod growth;
mod listing;
mod logarithm;
mod manual;
mod maps;
mod normal_form;
mod orbits;
mod order;
mod root;
mod subgroup_pairs;
mod subgroups;

use entry::{Entry, command};

/// Every command, under its heading in `raag --help`.
pub const LIST: &[(&str, &[Entry])] = &[
    (
        "Words",
        &[
            command::<equal::Equal>("equal"),
            command::<normal_form::NormalForm>("normal-form"),
            command::<order::Order>("order"),
            command::<root::Root>("root"),
            command::<logarithm::Logarithm>("logarithm"),
            command::<centralisers::Centraliser>("centraliser"),
            command::<centralisers::CommonCentraliser>("common-centraliser"),
        ],
    ),
    (
        "Conjugacy",
        &[
            command::<conjugacy::Conjugate>("conjugate"),
            command::<classify::Classify>("classify"),
            command::<cyclically_reduce::CyclicallyReduce>("cyclically-reduce"),
            command::<conjugacy::SimultaneousConjugator>("simultaneous-conjugator"),
        ],
    ),
    (
        "Maps",
        &[
            command::<maps::Image>("image"),
            command::<maps::Inverse>("inverse"),
            command::<maps::Inner>("inner"),
            command::<maps::EqualMaps>("equal-maps"),
            command::<maps::Automorphisms>("automorphisms"),
        ],
    ),
    (
        "Orbits",
        &[
            command::<orbits::Minimise>("minimise"),
            command::<orbits::AutomorphismBetween>("automorphism-between"),
            command::<orbits::Primitive>("primitive"),
            command::<orbits::TwistedConjugator>("twisted-conjugator"),
        ],
    ),
    (
        "Subgroups",
        &[
            command::<subgroups::Subgroup>("subgroup"),
            command::<subgroups::Member>("member"),
            command::<subgroups::ConjugateInto>("conjugate-into"),
            command::<subgroup_pairs::CompareSubgroups>("compare-subgroups"),
            command::<subgroup_pairs::Intersection>("intersection"),
            command::<subgroups::Normaliser>("normaliser"),
            command::<subgroups::Stabiliser>("stabiliser"),
        ],
    ),
    (
        "Listing and counting",
        &[
            command::<listing::Classes>("classes"),
            command::<listing::Elements>("elements"),
            command::<listing::RandomElement>("random-element"),
            command::<growth::GrowthSeries>("growth-series"),
            command::<growth::Growth>("growth"),
        ],
    ),
    (
        "Showing",
        &[
            command::<explain::Explain>("explain"),
            command::<draw::Draw>("draw"),
            command::<describe::Describe>("describe"),
        ],
    ),
    ("The shell", &[completions::ENTRY, manual::ENTRY]),
];

pub fn all() -> impl Iterator<Item = &'static Entry> {
    LIST.iter().flat_map(|&(_, entries)| entries)
}
