//! Simultaneous conjugacy and common centralisers, against a search by single letters.

mod naive;

use fastrand::Rng;
use naive::*;
use raag_core::{Error, Group};

/// Words that are built from a few blocks, so that they often commute or run along each other.
fn related_words(rng: &mut Rng, rank: usize) -> Vec<Word> {
    let mut some = |most| {
        let len = rng.usize(1..=most);
        random_word(rng, rank, len)
    };
    let blocks = [some(3), some(3), some(1), some(1)];
    let word = |rng: &mut Rng| {
        let [core, wrapper] = [4, 3].map(|most| {
            let (len, kinds) = (rng.usize(..most), rng.usize(1..=4));
            substituted(&random_word(rng, kinds, len), &blocks)
        });
        conjugated(&core, &wrapper)
    };
    (0..rng.usize(2..5)).map(|_| word(rng)).collect()
}

#[test]
fn conjugacy_and_centralisers_agree_with_brute_force() {
    let (rng, mut yes) = (&mut Rng::with_seed(16), 0);
    for round in 0..4000 {
        let (rank, chance) = (rng.usize(2..7), rng.f64());
        let naive = Naive::random(rng, rank, chance);
        let (group, words2) = (naive.group(), related_words(rng, rank));
        let x = random_word(rng, rank, round % 7);
        let mut words1 = words2.clone();
        if rng.bool() {
            let index = rng.usize(..words1.len());
            words1[index] = conjugated(&words1[index], &random_word(rng, rank, 1 + round % 2));
        }
        let words1: Vec<_> =
            words1.iter().map(|w| naive.respelled(rng, &conjugated(w, &x))).collect();
        let case = format!("{:?} {words1:?} {words2:?}", naive.commuting);

        let (orbit, loops) = naive.tuple_orbit(&words2);
        let found = group.simultaneous_conjugator(&words1, &words2).unwrap();
        assert_eq!(found.is_some(), naive.tuple_orbit(&words1).0.keys().eq(orbit.keys()), "{case}");
        if let Some(x) = &found {
            yes += 1;
            assert!(
                words1.iter().zip(&words2).all(|(w1, w2)| naive.equal(w1, &conjugated(w2, x))),
                "{case}"
            );
            let normal: Vec<_> = words1.iter().map(|w| naive.normal_form(w)).collect();
            let swapped = group.simultaneous_conjugator(&words2, &normal).unwrap().unwrap();
            assert_eq!(*x, naive.normal_form(&inverse(&swapped)), "{case}");
        }

        let generators = lists(&group.common_centraliser(&words2).unwrap());
        assert!(generators.iter().all(|z| *z == naive.normal_form(z) && !z.is_empty()), "{case}");
        assert_eq!(group.subgroup(&generators).unwrap(), group.subgroup(&loops).unwrap(), "{case}");
    }
    assert!((2000..3700).contains(&yes), "{yes}");
}

#[test]
fn long_words_in_large_groups() {
    let rng = &mut Rng::with_seed(2);
    for naive in
        [5, 40, 150].into_iter().flat_map(|rank| Naive::shapes(rng, rank)).collect::<Vec<_>>()
    {
        let (group, shapes) = (naive.group(), word_shapes(rng, naive.rank, 600));
        for first in 0..shapes.len() {
            let words2 = [0, 1, 3].map(|step| &shapes[(first + step) % shapes.len()]);
            let x = [words2[0].repeat(2), random_word(rng, naive.rank, 100)].concat();
            let words1 = words2.map(|w| conjugated(w, &x));
            let found = group.simultaneous_conjugator(&words1, &words2).unwrap().unwrap();
            assert!(
                words1
                    .iter()
                    .zip(words2)
                    .all(|(w1, w2)| group.equal(w1, &conjugated(w2, &found)).unwrap())
            );
            assert_eq!(group.common_centraliser(&words1[..1]), group.centraliser(&words1[0]));
            assert_eq!(
                group.simultaneous_conjugator(&words1[..1], &words2[..1]),
                group.conjugator(&words1[0], words2[0])
            );
        }
    }
}

#[test]
fn no_words_and_bad_words() {
    let (group, none) = (Group::free(2).unwrap(), [[0; 0]; 0]);
    assert_eq!(group.simultaneous_conjugator(&none, &none), Ok(Some(vec![])));
    assert_eq!(lists(&group.common_centraliser(&none).unwrap()), [[1], [2]]);
    assert!(matches!(
        group.simultaneous_conjugator(&[[1]], &none),
        Err(Error::TupleLengths { first: 1, second: 0, .. })
    ));
    let error = group.simultaneous_conjugator(&[[1], [2]], &[[2], [3]]).unwrap_err();
    assert_eq!(
        error.to_string(),
        "letter 3 at index 0 of word 1 of words2 is outside a group of rank 2"
    );
}
