//! Growth counts, against known values and against two routes that use no generating function.

use std::collections::BTreeSet;

use raag_core::{BigUint, Error, Group, Words};

fn big(counts: &[usize]) -> Vec<BigUint> {
    counts.iter().map(|&count| count.into()).collect()
}

fn group_where(rank: usize, mut commute: impl FnMut(i32, i32) -> bool) -> Group {
    let pairs = (1..=rank as i32).flat_map(|b| (1..b).map(move |a| (a, b)));
    Group::from_commuting(rank, pairs.filter(|&(a, b)| commute(a, b))).unwrap()
}

/// The direct product of `copies` free groups of rank 2.
fn product_of_free(copies: usize) -> Group {
    group_where(2 * copies, |a, b| b - a != copies as i32)
}

/// The power of a series, cut to the series' own length.
fn power(series: &[BigUint], exponent: usize) -> Vec<BigUint> {
    (1..exponent).fold(series.to_vec(), |product, _| {
        (0..series.len()).map(|n| (0..=n).map(|i| &product[i] * &series[n - i]).sum()).collect()
    })
}

#[test]
fn known_counts() {
    let check = |rank, commuting: &[(i32, i32)], elements: &[usize], classes: &[usize]| {
        let group = Group::from_commuting(rank, commuting.iter().copied()).unwrap();
        for length in 0..elements.len() {
            assert_eq!(group.growth(length).unwrap(), big(&elements[..=length]));
        }
        for length in 0..classes.len() {
            assert_eq!(group.conjugacy_growth(length).unwrap(), big(&classes[..=length]));
        }
    };
    check(0, &[], &[1, 0, 0], &[1, 0, 0]);
    check(1, &[], &[1, 2, 2, 2], &[1, 2, 2, 2]);
    check(
        2,
        &[],
        &[1, 4, 12, 36, 108, 324, 972],
        &[1, 4, 8, 12, 26, 52, 132, 316, 836, 2196, 5936],
    );
    check(
        3,
        &[(1, 3), (2, 3)],
        &[1, 6, 22, 70, 214, 646, 1942],
        &[1, 6, 18, 38, 76, 154, 338, 786, 1938],
    );
    check(
        4,
        &[(1, 4), (2, 3), (2, 4)],
        &[1, 8, 44, 224, 1124, 5624],
        &[1, 8, 32, 88, 254, 816, 3028, 12080],
    );
    check(
        5,
        &[(1, 2), (2, 3), (3, 4), (4, 5), (5, 1)],
        &[1, 10, 70, 450, 2830, 17690],
        &[1, 10, 50, 170, 580, 2318, 10790, 54630],
    );
}

#[test]
fn the_papers_group_at_length_50() {
    let group = Group::from_commuting(4, [(1, 4), (2, 3), (2, 4)]).unwrap();
    let classes = group.conjugacy_growth(50).unwrap();
    assert_eq!(classes[50].to_string(), "1776356839429864374040079340406576");
}

#[test]
fn formula_listing_and_classifying_agree() {
    let mut rng = fastrand::Rng::with_seed(5);
    for round in 0..60 {
        let (rank, length) = [(3, 6), (4, 5), (5, 5), (6, 4), (7, 4), (9, 3)][round % 6];
        let density = rng.f64().sqrt();
        let group = group_where(rank, |_, _| rng.f64() < density);
        let elements = group.growth(length).unwrap();
        let classes = group.conjugacy_growth(length).unwrap();
        let mut sphere = BTreeSet::from([vec![]]);
        for n in 1..=length {
            let letters = (1..=rank as i32).flat_map(|g| [g, -g]);
            sphere = letters
                .flat_map(|letter| sphere.iter().map(move |w| [w, &[letter][..]].concat()))
                .map(|w| group.normal_form(&w).unwrap())
                .filter(|w| w.len() == n)
                .collect();
            assert_eq!(elements[n], sphere.len().into(), "{group:?} at length {n}");

            let mut batch = Words::new();
            sphere.iter().for_each(|w| batch.push(w).unwrap());
            let (_, found) = group.classify(batch.letters(), batch.offsets(), 1).unwrap();
            let classified: BTreeSet<_> = found.iter().filter(|w| w.len() == n).collect();
            let listed: Vec<_> = group.classes(n).unwrap().map(Result::unwrap).collect();
            assert_eq!(classes[n], listed.len().into(), "{group:?} at length {n}");
            assert_eq!(classified, listed.iter().map(Vec::as_slice).collect(), "{group:?}");
        }
    }
}

#[test]
fn a_direct_product_multiplies_the_series() {
    let (free, cyclic) = (Group::free(2).unwrap(), Group::free(1).unwrap());
    let elements = |group: &Group| group.growth(60).unwrap();
    assert_eq!(elements(&product_of_free(16)), power(&elements(&free), 16));
    assert_eq!(elements(&Group::free_abelian(32).unwrap()), power(&elements(&cyclic), 32));
    let classes = |group: &Group| group.conjugacy_growth(60).unwrap();
    assert_eq!(classes(&product_of_free(6)), power(&classes(&free), 6));
    assert_eq!(classes(&Group::free_abelian(20).unwrap()), power(&classes(&cyclic), 20));
}

/// The order of the generators steers the recursion, but not its answer.
#[test]
fn relabelling_changes_no_count() {
    let mut rng = fastrand::Rng::with_seed(6);
    for _ in 0..10 {
        let group = group_where(12, |_, _| rng.f64() < 0.7);
        let mut image: Vec<i32> = (1..=12).collect();
        rng.shuffle(&mut image);
        let rename = |g: i32| image[g as usize - 1];
        let pairs = group.commuting_pairs().map(|(a, b)| (rename(a), rename(b)));
        let renamed = Group::from_commuting(12, pairs).unwrap();
        assert_eq!(group.conjugacy_growth(20).unwrap(), renamed.conjugacy_growth(20).unwrap());
    }
}

/// A free group of rank r has (2r − 1)^n + 1 cyclically reduced words of odd length n. If n is
/// prime, all but the 2r powers of a letter have n rotations.
#[test]
fn a_free_group_at_the_greatest_length() {
    let group = Group::free(3).unwrap();
    let five = BigUint::from(5u32);
    assert_eq!(group.growth(2000).unwrap()[2000], five.pow(1999) * 6u32);
    let classes = group.conjugacy_growth(2000).unwrap();
    assert_eq!(classes[1999], (five.pow(1999) + 1u32 - 6u32) / 1999u32 + 6u32);
}

#[test]
fn limits() {
    let refused = |counts| matches!(counts, Err(Error::GrowthLimit { .. }));
    let abelian = |rank| Group::free_abelian(rank).unwrap();
    for (rank, length) in [(6, 2000), (10, 1000), (16, 200), (20, 100)] {
        assert_eq!(abelian(rank).conjugacy_growth(length), abelian(rank).growth(length));
        assert!(refused(abelian(rank).conjugacy_growth(length + 1)));
        assert!(refused(abelian(rank + 1).conjugacy_growth(length)));
    }
    assert!(refused(abelian(33).growth(0)));
    assert!(refused(abelian(0).growth(2001)));
    assert!(refused(abelian(1_000_000).conjugacy_growth(usize::MAX)));
    assert_eq!(
        abelian(12).conjugacy_growth(500).unwrap_err().to_string(),
        "counting to length 500 at rank 12 is past the limit: \
         the length is at most 200 at this rank"
    );
}
