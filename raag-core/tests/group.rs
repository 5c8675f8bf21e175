//! Making groups, and refusing bad input.

mod naive;

use std::collections::HashSet;
use std::hash::{BuildHasher, RandomState};

use naive::Naive;
use raag_core::petgraph::graph::UnGraph;
use raag_core::{Error, Group, MAX_RANK, Result};

#[test]
fn every_description_gives_the_same_group() -> Result<()> {
    let mut rng = fastrand::Rng::with_seed(1);
    for rank in [1, 2, 9, 64, 128, 520] {
        for naive in Naive::shapes(&mut rng, rank) {
            let opposite = Naive::new(rank, |a, b| !naive.swaps(a, b));
            let untidy =
                naive.commuting.iter().rev().flat_map(|&(a, b)| [(-b, a), (a, b), (a, -a)]);
            let group = Group::from_commuting(rank, untidy)?;
            assert_eq!(group, Group::from_noncommuting(rank, opposite.commuting.iter().copied())?);
            assert_eq!(group, Group::from_noncommuting_graph(&group.noncommuting_graph()?)?);
            assert_eq!(group == Group::free(rank)?, naive.commuting.is_empty());
            let sorted =
                |naive: &Naive| std::collections::BTreeSet::from_iter(naive.commuting.clone());
            assert!(group.commuting_pairs().eq(sorted(&naive)));
            assert!(group.noncommuting_pairs().eq(sorted(&opposite)));
            assert_eq!(group.commuting_pair_count(), naive.commuting.len() as u64);
            for (a, b) in (1..=rank as i32).flat_map(|a| (1..=rank as i32).map(move |b| (a, b))) {
                assert_eq!(group.commutes(a, -b)?, a == b || naive.swaps(a, b));
            }
        }
    }
    Ok(())
}

#[test]
fn groups_hash_alike_exactly_when_they_are_equal() -> Result<()> {
    let (mut rng, hasher) = (fastrand::Rng::with_seed(1), RandomState::new());
    let mut pairs = Naive::new(7, |_, _| true).commuting;
    let (mut lists, mut hashes) = (HashSet::new(), HashSet::new());
    for _ in 0..4000 {
        rng.shuffle(&mut pairs);
        let group = Group::from_commuting(7, pairs[..10].iter().copied())?;
        let same = Group::from_noncommuting(7, pairs[10..].iter().map(|&(a, b)| (b, a)))?;
        assert_eq!(hasher.hash_one(&group), hasher.hash_one(&same));
        lists.insert(Vec::from_iter(group.commuting_pairs()));
        hashes.insert(hasher.hash_one(&group));
    }
    assert_eq!(hashes.len(), lists.len());
    Ok(())
}

#[test]
fn a_graph_keeps_its_lone_nodes() -> Result<()> {
    let mut graph = UnGraph::<(), ()>::from_edges([(1, 0)]);
    graph.add_node(());
    assert_eq!(Group::from_commuting_graph(&graph)?, Group::from_commuting(3, [(1, 2)])?);
    Ok(())
}

#[test]
fn the_trivial_group_and_the_largest_work() -> Result<()> {
    let trivial = Group::free(0)?;
    assert_eq!(trivial, Group::free_abelian(0)?);
    assert_eq!(trivial.conjugator(&[], &[])?, Some(vec![]));
    assert_eq!(trivial.root(&[])?, (vec![], 0));
    assert!(trivial.centraliser(&[])?.is_empty());
    assert_eq!(trivial.classes(0)?.collect::<Result<Vec<_>>>()?, [[]]);
    assert_eq!(trivial.classes(1)?.count(), 0);
    assert_eq!(
        Group::free(MAX_RANK)?.conjugator(&[1, -1_000_000], &[-1_000_000, 1])?,
        Some(vec![-1_000_000])
    );
    Ok(())
}

#[test]
fn errors_name_the_value_and_its_place() -> Result<()> {
    fn message<T: std::fmt::Debug>(result: Result<T>) -> String {
        result.unwrap_err().to_string()
    }
    let group = Group::from_commuting(4, [(1, 4)])?;
    assert_eq!(
        message(group.is_conjugate(&[1, 2, 7], &[9])),
        "letter 7 at index 2 of w1 is outside a group of rank 4"
    );
    assert_eq!(
        message(group.equal(&[1], &[i32::MIN])),
        "letter -2147483648 at index 0 of w2 is outside a group of rank 4"
    );
    assert_eq!(
        message(group.root(&[1, 0])),
        "letter 0 at index 1 of the word is outside a group of rank 4 (generators count from 1)"
    );
    assert_eq!(
        message(Group::from_commuting(4, [(1, 2), (3, -5)])),
        "pair (3, -5) at index 1 has -5, which is outside a group of rank 4"
    );
    assert!(matches!(
        Group::from_noncommuting(4, [(2, -2)]),
        Err(Error::SelfPair { index: 0, .. })
    ));
    assert!(matches!(group.commutes(1, 5), Err(Error::Generator { generator: 5, .. })));
    assert_eq!(message(Group::free(MAX_RANK + 1)), "rank 1000001 is past the limit of 1000000");
    assert!(matches!(group.power(&[1, 2], i64::MIN), Err(Error::AnswerLimit { .. })));
    assert_eq!(group.power(&[1, -1], i64::MIN)?, []);
    assert_eq!(group.normal_form(&[4, 1])?, [1, 4]);
    Ok(())
}
