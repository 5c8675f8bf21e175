//! Everyday sizes at each rank and density, and real families of dense groups, beside the textbook.

mod textbook;

use std::hint::black_box;

use criterion::Criterion;
use fastrand::Rng;
use raag_core::{Group, Words};
use textbook::Textbook;

use crate::time;
use crate::workloads::*;

/// Each row has about so many letters in its first words.
const LETTERS: usize = 40_000;

fn random_graph(rng: &mut Rng, rank: i32, chance: f64) -> Group {
    let pairs = (1..=rank).flat_map(|b| (1..b).map(move |a| (a, b)));
    Group::from_commuting(rank as usize, pairs.filter(|_| rng.f64() < chance)).unwrap()
}

/// The group in which the braid groups of a complete graph lie: its edges commute unless they touch.
fn edges_of_complete_graph(vertices: i32) -> Group {
    let edges = Vec::from_iter((0..vertices).flat_map(|b| (0..b).map(move |a| [a, b])));
    let numbered = || edges.iter().zip(1..);
    let touching = numbered().flat_map(|(e, g)| {
        numbered()
            .filter(move |&(f, h)| h < g && f.iter().any(|v| e.contains(v)))
            .map(move |(_, h)| (g, h))
    });
    Group::from_noncommuting(edges.len(), touching).unwrap()
}

/// Conjugate pairs, whose second words are spelled anew by swaps.
fn pairs(rng: &mut Rng, group: &Group, length: usize) -> Vec<Case> {
    let mut cases =
        Vec::from_iter((0..LETTERS / length).map(|_| random(group.clone(), rng, length)));
    for Case { w2, .. } in &mut cases {
        for _ in 0..2 * w2.len() {
            let index = rng.usize(1..w2.len());
            if group.commutes(w2[index - 1], w2[index]).unwrap() {
                w2.swap(index - 1, index);
            }
        }
    }
    cases
}

fn compare(criterion: &mut Criterion, name: &str, cases: &[Case]) {
    let (group, mut x) = (&cases[0].group, Word::new());
    let (textbook, letters) =
        (Textbook::new(group), cases.iter().map(|case| case.w1.len() + case.w2.len()).sum());
    for Case { w1, w2, .. } in cases {
        let x = textbook.conjugator(w1, w2).unwrap();
        assert!(group.equal(&[&x[..], w1].concat(), &[&w2[..], &x].concat()).unwrap());
    }
    time(criterion, &format!("textbook/{name}"), letters, || {
        cases.iter().for_each(|case| _ = black_box(textbook.conjugator(&case.w1, &case.w2)));
    });
    time(criterion, &format!("ours/{name}"), letters, || {
        cases
            .iter()
            .for_each(|case| assert!(group.conjugator_into(&case.w1, &case.w2, &mut x).unwrap()));
    });
}

pub fn grid(criterion: &mut Criterion) {
    let rng = &mut Rng::with_seed(1);
    for (name, rank) in
        [("6", 6), ("12", 12), ("12d", 12), ("24", 24), ("24d", 24), ("64", 64), ("200", 200)]
    {
        let group = random_graph(rng, rank, if name.ends_with('d') { 0.8 } else { 0.5 });
        for length in [20, 60, 200, 1000, 10_000] {
            compare(criterion, &format!("{name}/{length}"), &pairs(rng, &group, length));
        }
    }
}

pub fn dense_families(criterion: &mut Criterion) {
    let rng = &mut Rng::with_seed(1);
    let families = [
        (
            "complement of a cycle of 12",
            Group::from_noncommuting(12, (1..=12).map(|g| (g, g % 12 + 1))),
        ),
        (
            "complement of a binary tree of 31",
            Group::from_noncommuting(31, (2..=31).map(|g| (g, g / 2))),
        ),
        ("F2 x F2 x F2", Group::from_noncommuting(6, [(1, 2), (3, 4), (5, 6)])),
        ("edges of K10", Ok(edges_of_complete_graph(10))),
    ];
    for (name, group) in families {
        compare(criterion, &format!("{name}/family"), &pairs(rng, &group.unwrap(), 20_000));
    }
}

/// The other answers, in the grid's dense group of rank 24.
pub fn dense_answers(criterion: &mut Criterion) {
    let rng = &mut Rng::with_seed(1);
    let (group, mut words, mut out) = (random_graph(rng, 24, 0.8), Words::new(), Word::new());
    (0..LETTERS / 1000).for_each(|_| words.push(&random_word(rng, &group, 1000)).unwrap());
    time(criterion, "dense/normal form", LETTERS, || {
        words.iter().for_each(|word| group.normal_form_into(word, &mut out).unwrap())
    });
    time(criterion, "dense/class representative", LETTERS, || {
        words.iter().for_each(|word| group.class_representative_into(word, &mut out).unwrap())
    });
    time(criterion, "dense/classify", LETTERS, || {
        group.classify(words.letters(), words.offsets(), 1).unwrap()
    });
}

/// Long random words with finite orders, beside the Artin group on the same graph.
pub fn finite_orders(criterion: &mut Criterion) {
    let rng = &mut Rng::with_seed(1);
    let groups = [
        ("pentagon", pentagon()),
        ("free2", Group::free(2).unwrap()),
        ("free4", Group::free(4).unwrap()),
        ("random16", random_group(rng, 16)),
        ("random64", random_group(rng, 64)),
        ("24d", random_graph(rng, 24, 0.8)),
    ];
    for (name, group) in groups {
        let mut case = random(group, rng, 200_000);
        compare(criterion, &format!("{name}/Artin"), std::slice::from_ref(&case));
        let artin = case.group.clone();
        for order in [2, 3, i32::MAX] {
            case = with_order(Case { group: artin.clone(), ..case }, order);
            let Case { group, w1, w2 } = &case;
            time(criterion, &format!("ours/{name}/order {order}"), w1.len() + w2.len(), || {
                group.conjugator(w1, w2).unwrap().unwrap()
            });
        }
    }
}
