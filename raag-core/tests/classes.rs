//! Roots, centralisers, batches and the list of classes.

mod naive;

use std::collections::{BTreeSet, HashMap};

use naive::{Naive, Word, conjugated, inverse, random_word, shortlex};
use raag_core::{Classifier, Error, Group, Place, Result, Words};

fn random_group(rng: &mut fastrand::Rng, rank: usize) -> (Naive, Group) {
    let chance = rng.f64();
    let naive = Naive::random(rng, rank, chance);
    let group = Group::from_commuting(rank, naive.commuting.iter().copied()).unwrap();
    (naive, group)
}

#[test]
fn roots_agree_with_exhaustive_search() -> Result<()> {
    let mut rng = fastrand::Rng::with_seed(1);
    for rank in [1, 2, 3, 3, 3, 4] {
        let (naive, group) = random_group(&mut rng, rank);
        // A root is no longer than its powers, so the ball holds every root of its own elements.
        let ball = naive.spheres(if rank < 4 { 6 } else { 4 }).concat();
        let mut best = HashMap::new();
        for k in 1..=6 {
            best.extend(
                ball[1..].iter().map(|r| (naive.normal_form(&r.repeat(k)), (r.clone(), k))),
            );
        }
        for word in &ball[1..] {
            assert_eq!(group.root(word)?, best[word], "{naive:?}");
        }
    }
    Ok(())
}

#[test]
fn centralisers_follow_servatius() -> Result<()> {
    let mut rng = fastrand::Rng::with_seed(2);
    for rank in [4, 9, 40, 150] {
        for naive in Naive::shapes(&mut rng, rank) {
            let group = Group::from_commuting(rank, naive.commuting.iter().copied())?;
            for (len, wrap) in [(0, 0), (1, 150), (2, 3), (3, 100), (6, 10)] {
                let word = random_word(&mut rng, rank, len).repeat(2);
                let word = conjugated(&word, &random_word(&mut rng, rank, wrap));
                let (core, c) = group.piling(&word)?.cyclically_reduce()?;
                let core = core.normal_form();
                let roots =
                    naive.factors(core).into_iter().map(|factor| group.root(&factor).unwrap().0);
                let link = (1..=rank as i32).filter(|&g| core.iter().all(|&x| naive.swaps(g, x)));
                let middles = roots.chain(link.map(|g| vec![g]));
                let expected = middles.map(|z| naive.normal_form(&conjugated(&z, &inverse(&c))));
                assert!(group.centraliser(&word)?.iter().eq(expected), "{naive:?} {word:?}");
            }
        }
    }
    Ok(())
}

#[test]
fn centralisers_agree_with_exhaustive_search() -> Result<()> {
    let mut rng = fastrand::Rng::with_seed(3);
    for case in 0..60 {
        let (naive, group) = random_group(&mut rng, 3 + case % 2);
        let word = random_word(&mut rng, naive.rank, 1 + case % 4).repeat(1 + case % 3);
        let ball = naive.spheres(4).concat();
        let commuting = |z: &Word| naive.equal(&conjugated(&word, z), &word);
        let steps: Vec<Word> =
            group.centraliser(&word)?.iter().flat_map(|z| [z.to_vec(), inverse(z)]).collect();
        let (mut reached, mut todo) = (BTreeSet::from([vec![]]), vec![vec![]]);
        while let Some(z) = todo.pop() {
            let products = steps.iter().map(|step| naive.normal_form(&[&z[..], step].concat()));
            todo.extend(products.filter(|z| z.len() <= 5 && reached.insert(z.clone())));
        }
        reached.retain(|z| z.len() <= 4);
        assert_eq!(reached, ball.into_iter().filter(commuting).collect(), "{naive:?} {word:?}");
    }
    Ok(())
}

#[test]
fn a_centraliser_with_many_factors_is_short_and_one_too_long_is_refused() -> Result<()> {
    let n = 50_000;
    let pairs = Group::from_noncommuting(2 * n as usize, (1..=n).map(|g| (g, g + n)))?;
    let word = conjugated(&(1..=n).collect::<Word>(), &(n + 1..=2 * n).collect::<Word>());
    assert!(pairs.centraliser(&word)?.iter().eq((1..=n).map(|g| [-g - n, g, g + n])));

    let star = Group::from_noncommuting(n as usize, (2..=n).map(|g| (1, g)))?;
    let refusal = star.centraliser(&conjugated(&[2], &[1; 50_000]));
    assert!(matches!(refusal, Err(Error::AnswerLimit { .. })));
    Ok(())
}

#[test]
fn the_list_is_every_representative_once_in_order() -> Result<()> {
    let mut rng = fastrand::Rng::with_seed(4);
    for rank in [1, 2, 3, 3, 4, 4, 4, 5] {
        let (naive, group) = random_group(&mut rng, rank);
        for (length, sphere) in naive.spheres(if rank < 4 { 5 } else { 4 }).iter().enumerate() {
            let mut expected: Vec<_> =
                sphere.iter().filter(|w| naive.representative(w) == **w).collect();
            expected.sort_by_key(|word| shortlex(word));
            let listed = group.classes(length)?.collect::<Result<Vec<_>>>()?;
            assert!(listed.iter().eq(expected), "{naive:?} at length {length}");
        }
    }
    Ok(())
}

#[test]
fn the_list_is_lazy() -> Result<()> {
    let first = Group::free(100_000)?.classes(1000)?.take(2).collect::<Result<Vec<_>>>()?;
    assert_eq!(first, [vec![1; 1000], [vec![1; 999], vec![2]].concat()]);
    Ok(())
}

fn batch(count: usize) -> Result<(Group, Words)> {
    let mut rng = fastrand::Rng::with_seed(5);
    let mut words = Words::new();
    for index in 0..count {
        words.push(&random_word(&mut rng, 5, if index == 77 { 20_000 } else { index % 9 }))?;
    }
    Ok((Group::from_commuting(5, (1..=5).map(|g| (g, g % 5 + 1)))?, words))
}

#[test]
fn classes_are_numbered_by_first_appearance_on_any_number_of_threads() -> Result<()> {
    let (group, words) = batch(150_000)?;
    let (mut numbers, mut representatives, mut classes) =
        (HashMap::new(), Words::new(), Vec::new());
    for word in words.iter() {
        classes.push(*numbers.entry(group.class_representative(word)?).or_insert_with_key(|key| {
            representatives.push(key).unwrap();
            representatives.len() - 1
        }));
    }
    let expected = (classes, representatives);
    for threads in [0, 1, 2, 5, usize::MAX] {
        assert!(group.classify(words.letters(), words.offsets(), threads)? == expected);
    }
    assert_eq!(group.classify(&[], &[], 0)?, (vec![], Words::new()));
    Ok(())
}

#[test]
fn the_first_bad_word_is_named_and_the_classifier_is_unchanged() -> Result<()> {
    let (group, words) = batch(150_000)?;
    let mut letters = words.letters().to_vec();
    letters[words.offsets()[140_003] + 1] = 6;
    letters[words.offsets()[149_003]] = 0;
    let mut classifier = Classifier::new(&group, 2);
    assert_eq!(classifier.classify(&[1, 3], &[0, 2])?, [0]);
    let failure = classifier.classify(&letters, words.offsets());
    assert!(matches!(
        failure,
        Err(Error::Letter { letter: 6, index: 1, place: Place::Batch(140_003), .. })
    ));
    assert!(matches!(classifier.classify(&[1], &[0, 2]), Err(Error::Offset { index: 1, .. })));
    assert!(matches!(classifier.classify(&[1], &[1, 0]), Err(Error::Offset { index: 1, .. })));
    assert_eq!(classifier.classify(&[2, 3, 1], &[0, 1, 3])?, [1, 0]);
    assert_eq!(classifier.representatives().len(), 2);
    Ok(())
}
