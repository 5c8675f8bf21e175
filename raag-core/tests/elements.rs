//! Listing and drawing elements, against spheres found by brute force and against the counts.

mod naive;

use std::collections::HashMap;

use naive::{Naive, shortlex};
use raag_core::{Error, Group};

fn small_groups() -> impl Iterator<Item = (Naive, Group)> {
    let mut rng = fastrand::Rng::with_seed(3);
    let shapes = [1, 2, 3, 4].map(|rank| Naive::shapes(&mut rng, rank));
    shapes.into_iter().flatten().map(|naive| {
        let group = Group::from_commuting(naive.rank, naive.commuting.clone()).unwrap();
        (naive, group)
    })
}

#[test]
fn the_elements_are_the_sphere_in_order_and_the_series_counts_them() {
    for (naive, group) in small_groups() {
        let ((numerator, denominator), mut counts) = (group.growth_series().unwrap(), Vec::new());
        for (length, mut sphere) in naive.spheres(4).into_iter().enumerate() {
            sphere.sort_by_key(|word| shortlex(word));
            assert!(
                group.elements(length).unwrap().map(Result::unwrap).eq(sphere.clone()),
                "{naive:?}"
            );
            counts.push(sphere.len() as i128);
            let product: i128 = counts.iter().rev().zip(&denominator).map(|(a, b)| a * b).sum();
            assert_eq!(product, numerator.get(length).copied().unwrap_or(0), "{naive:?}");
        }
    }
    let trivial = Group::free(0).unwrap();
    assert_eq!([0, 1].map(|length| trivial.elements(length).unwrap().count()), [1, 0]);
}

/// Pearson's statistic is within five standard deviations of its mean.
fn assert_uniform<K>(seen: &HashMap<K, f64>, cells: usize) {
    let expected = seen.values().sum::<f64>() / cells as f64;
    let statistic: f64 = seen.values().map(|n| (n - expected).powi(2) / expected).sum();
    assert_eq!(seen.len(), cells);
    assert!(statistic < cells as f64 + 5.0 * (2.0 * cells as f64).sqrt(), "{statistic} on {cells}");
}

#[test]
fn every_element_of_a_sphere_is_drawn_equally_often() {
    for (naive, group) in small_groups() {
        let (sphere, mut seen) = (naive.spheres(3).remove(3), HashMap::new());
        for seed in 0..25 * sphere.len() as u64 {
            *seen.entry(group.random_element(3, seed).unwrap()).or_default() += 1.0;
        }
        assert!(seen.keys().all(|word| sphere.contains(word)), "{naive:?}");
        assert_uniform(&seen, sphere.len());
    }
}

#[test]
fn long_elements_of_a_product_are_shared_evenly_between_its_factors() {
    // In F2 × F2 each split of the length, but for the two at the ends, has as many elements.
    let (group, mut seen) =
        (Group::from_noncommuting(4, [(1, 2), (3, 4)]).unwrap(), HashMap::new());
    for seed in 0..500 {
        let word = group.random_element(999, seed).unwrap();
        assert_eq!((word.len(), &group.normal_form(&word).unwrap()), (999, &word));
        *seen.entry(word.iter().filter(|x| x.abs() <= 2).count() / 100).or_default() += 1.0;
    }
    assert_uniform(&seen, 10);
}

#[test]
fn drawing_has_limits() {
    let mut rng = fastrand::Rng::with_seed(1);
    for naive in Naive::shapes(&mut rng, 16) {
        let group = Group::from_commuting(16, naive.commuting).unwrap();
        assert_eq!(group.normal_form(&group.random_element(300, 1).unwrap()).unwrap().len(), 300);
    }
    let draw = |rank, length| Group::free(rank).unwrap().random_element(length, 0);
    assert!(matches!(draw(3000, 1), Err(Error::RandomLimit { .. })));
    assert!(matches!(draw(0, 1), Err(Error::NoElement { .. })));
    assert!(matches!(draw(2, usize::MAX), Err(Error::AnswerLimit { .. })));
    assert_eq!(
        (draw(0, 0), draw(2, 1_000_000).map(|word| word.len())),
        (Ok(vec![]), Ok(1_000_000))
    );
}
