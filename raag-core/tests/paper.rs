//! Every example that Crowe and Jones print (arXiv:2305.06636), in their order and with their
//! output. The one exception is the main example's conjugator: see docs/algorithm.md.

use raag_core::draw::{self, PilingOptions};
use raag_core::{Apex, Group, Piling, column_support, cyclic_permutation};

const W1: [i32; 12] = [-2, -2, -4, 3, 2, 4, 1, 2, -1, 2, 2, -4];
const W2: [i32; 8] = [4, 3, -4, 2, 1, 2, -1, -4];

fn papers_group() -> Group {
    Group::from_commuting(4, [(1, 4), (2, 3), (2, 4)]).unwrap()
}

/// The columns as the paper's program prints them.
fn printed(piling: &Piling) -> String {
    format!("{:?}", piling.columns().unwrap())
}

/// The piling of Figure 5 of Crisp, Godelle and Wiest.
fn figure_5() -> Piling {
    let columns: [&[i8]; 4] = [&[0, 1, 0, -1, 0], &[0, 1, 0, 1], &[0, 1, 0, 0], &[-1, 0]];
    papers_group().piling_from_columns(&columns).unwrap()
}

#[test]
fn main_example() {
    let group = papers_group();
    let conjugates = |x: &[i32]| {
        let inverse: Vec<_> = x.iter().rev().map(|letter| -letter).collect();
        group.equal(&W1, &[&inverse, &W2[..], x].concat()).unwrap()
    };
    assert!(group.is_conjugate(&W1, &W2).unwrap());
    assert_eq!(group.conjugator(&W1, &W2).unwrap().unwrap(), [2, 2, 4, 4]);
    assert!(conjugates(&[2, 2, 4, 4]));
    assert!(conjugates(&[4, 4, 2, 2]), "the paper's equation");
    assert!(!conjugates(&[-2, -2, -4, -4]), "the paper's output");
    assert_eq!(group.conjugator(&W2, &W1).unwrap().unwrap(), [-2, -2, -4, -4]);
}

#[test]
fn table_of_words() {
    let long = [vec![1; 100], vec![-2]].concat();
    for w in [vec![1, 2, 3], vec![], vec![-1, -1, 3, 3, 3, -2], long, (1..27).collect()] {
        assert_eq!(Group::free(26).unwrap().normal_form(&w).unwrap(), w);
    }
}

#[test]
fn table_of_groups() {
    assert_eq!(Group::from_commuting(5, []), Group::free(5));
    assert_eq!(Group::from_commuting(2, [(1, 2)]), Group::free_abelian(2));
    assert_eq!(Group::from_commuting(3, [(1, 3), (2, 3)]), Group::from_noncommuting(3, [(1, 2)]));
    let all_pairs = (1..5).flat_map(|i| (i + 1..=5).map(move |j| (i, j)));
    assert_eq!(Group::from_commuting(5, all_pairs), Group::free_abelian(5));
}

/// The paper draws these without naming a group.
#[test]
fn table_of_pilings() {
    let check = |columns: &[&[i8]], support: &[i32]| {
        assert_eq!(column_support(columns).unwrap(), support);
        let svg = draw::piling_svg(columns, &PilingOptions::default()).unwrap();
        assert_eq!(svg.matches("<circle").count(), columns.concat().len());
    };
    check(&[&[0], &[1, 0, -1], &[0, 1, 0]], &[2, 3]);
    check(&[&[1, 0, -1, 0], &[0, 1, 0, 1], &[0, 0], &[]], &[1, 2]);
    check(&[&[-1], &[1], &[1], &[], &[1]], &[1, 2, 3, 5]);
    assert_eq!(printed(&papers_group().piling(&[]).unwrap()), "[[], [], [], []]");
}

#[test]
fn piling() {
    assert_eq!(
        printed(&Group::free(2).unwrap().piling(&[1, 2, 2, -1, 2]).unwrap()),
        "[[1, 0, 0, -1, 0], [0, 1, 1, 0, 1]]"
    );
    assert_eq!(
        printed(&papers_group().piling(&W1).unwrap()),
        "[[0, 0, 1, 0, -1, 0, 0], [-1, 0, 1, 0, 1, 1], [0, 1, 0, 0], [-1, 0]]"
    );
}

#[test]
fn word() {
    let group = Group::from_commuting(3, [(1, 3)]).unwrap();
    let piling = group.piling_from_columns(&[vec![1, 0], vec![0, 0, -1], vec![-1, 0]]).unwrap();
    assert_eq!(piling.normal_form(), [1, -3, -2]);
}

#[test]
fn cyclically_reduce() {
    let piling = Group::from_commuting(3, [(2, 3)]).unwrap().piling(&[1, 2, 3, -1]).unwrap();
    let (core, c) = piling.cyclically_reduce().unwrap();
    assert_eq!(core.normal_form(), [2, 3]);
    assert_eq!(c, [1]);
}

#[test]
fn graph_from_edges() {
    let graph = papers_group().noncommuting_graph().unwrap();
    assert!(graph.node_weights().eq(&[1, 2, 3, 4]));
    let pairs = graph.raw_edges().iter().map(|edge| (graph[edge.source()], graph[edge.target()]));
    assert_eq!(pairs.collect::<Vec<_>>(), [(1, 2), (1, 3), (3, 4)]);
}

#[test]
fn factorise() {
    let piling = papers_group().piling(&[2, 3, -4]).unwrap();
    assert_eq!(piling.components().unwrap().iter().collect::<Vec<_>>(), [&[2][..], &[3, 4]]);
    let factors = piling.factors().unwrap();
    assert_eq!(
        factors.iter().map(printed).collect::<Vec<_>>(),
        ["[[0], [1], [], []]", "[[0], [], [1, 0], [0, -1]]"]
    );
    assert_eq!(factors.iter().map(Piling::normal_form).collect::<Vec<_>>(), [&[2][..], &[3, -4]]);
}

#[test]
fn pyramidal_decomp() {
    let (p0, p1) = figure_5().pyramidal_decomposition(Apex::Smallest).unwrap();
    assert_eq!(printed(&p0), "[[0], [], [0, 1], [-1, 0]]");
    assert_eq!(printed(&p1), "[[1, 0, -1, 0], [0, 1, 0, 1], [0, 0], []]");
}

#[test]
fn pyramidal() {
    let (pyramid, c) = figure_5().pyramid(Apex::Smallest).unwrap();
    assert_eq!(c, [-4, 3, -4]);
    let conjugate = [&[4, -3, 4], figure_5().normal_form(), &c].concat();
    assert_eq!(pyramid, papers_group().piling(&conjugate).unwrap());
}

#[test]
fn word_problem() {
    let group = papers_group();
    assert!(group.is_identity(&[1, 4, -1, -4]).unwrap());
    assert!(!group.is_identity(&[1, 2, -1, -2]).unwrap());
    assert!(group.equal(&[2, 3], &[3, 2]).unwrap());
    assert!(!group.equal(&W1, &W2).unwrap());
}

#[test]
fn only_the_largest_apex_decides_rightly() {
    let three = Group::from_commuting(3, [(1, 2)]).unwrap();
    for (group, w1, w2) in [
        (papers_group(), [-1, -1, 4, 3], [-1, 4, 3, -1]),
        (three, [-3, -1, -1, 2], [-1, 2, -3, -1]),
    ] {
        assert!(cyclic_permutation(&w1, &w2).is_some());
        assert!(group.is_conjugate(&w1, &w2).unwrap());
        let pyramids_match = |apex| {
            let [p, q] = [w1, w2].map(|w| group.piling(&w).unwrap().pyramid(apex).unwrap().0);
            cyclic_permutation(p.normal_form(), q.normal_form()).is_some()
        };
        assert!(pyramids_match(Apex::Largest));
        assert!(!pyramids_match(Apex::Smallest));
    }
}
