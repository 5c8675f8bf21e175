//! Each long call stops when the check says so, frees its memory, and leaves its values usable.

mod counting;

use std::cell::Cell;

use raag_core::{Classifier, Error, Group, Result, set_interrupt_check};

#[track_caller]
fn stops<T>(call: impl FnOnce() -> Result<T>) {
    let asked = Cell::new(0);
    set_interrupt_check(Some(Box::new(move || asked.replace(asked.get() + 1) >= 3)));
    let mut error = None;
    let held = counting::usage(|| error = call().err()).held;
    set_interrupt_check(None);
    assert_eq!(error, Some(Error::Interrupted));
    assert!(held < 64 << 10, "{held} bytes are kept");
}

#[test]
fn every_kind_of_long_call() -> Result<()> {
    let (free, abelian) = (Group::free(2)?, Group::free_abelian(2)?);
    let pentagon = Group::from_commuting(5, [(1, 2), (2, 3), (3, 4), (4, 5), (5, 1)])?;
    stops(|| abelian.subgroup_with_limit(&[[1, 2]], u64::MAX));
    stops(|| free.subgroup_with_limit(&[[1]], u64::MAX)?.normal_closure());
    let cycles = [3000, 3001].map(|n| free.subgroup(&[vec![1; n]]).unwrap());
    stops(|| cycles[0].intersection(&cycles[1]));
    let turn = Vec::from_iter((0..3000).map(|point| (point + 1) % 3000 + 1));
    let thin = free.stabiliser(&[turn, Vec::from_iter(1..=3000)])?;
    stops(|| thin.generators().map(drop));
    assert_eq!(thin.generators()?.len(), 3001);

    let fibonacci = free.homomorphism(&[vec![1, 2], vec![1]], &free)?;
    stops(|| fibonacci.power(42));
    let path = Group::from_commuting(3, [(1, 2)])?;
    stops(|| path.homomorphism(&[vec![1], vec![2], vec![3, 1, 3]], &path)?.power(25));
    stops(|| pentagon.conjugacy_growth(2000));
    stops(|| Group::free(21)?.partial_conjugacy_growth(4));
    stops(|| pentagon.random_element(1 << 24, 1));
    stops(|| pentagon.elements(30)?.try_for_each(|element| element.map(drop)));

    let (letters, offsets) =
        ([1, 3, 2, 5].repeat(1 << 20), Vec::from_iter((0..1 << 22).step_by(16)));
    let mut classifier = Classifier::new(&pentagon, 1);
    stops(|| classifier.classify(&letters, &offsets));
    assert_eq!(classifier.classify(&[2], &[0, 1])?, [0]);
    Ok(())
}

#[test]
fn a_stream_goes_on_after_an_interrupt() -> Result<()> {
    let group = Group::free(2)?;
    set_interrupt_check(Some(Box::new(|| true)));
    let (found, stops): (Vec<_>, Vec<_>) = group.classes(12)?.partition(Result::is_ok);
    set_interrupt_check(None);
    assert!(!stops.is_empty());
    assert_eq!(group.conjugacy_growth(12)?[12], found.len().into());
    Ok(())
}
