//! Orbits and twisted conjugacy, each timed beside the plainer task that it is measured against.

use criterion::Criterion;
use fastrand::Rng;
use raag_core::{Group, OrbitOptions};

use crate::time;
use crate::workloads::*;

/// The word's image under random generators of Aut, once that has so many letters.
fn moved(rng: &mut Rng, group: &Group, mut word: Word, letters: usize) -> Word {
    let generators = group.automorphism_generators().unwrap();
    while word.len() < letters {
        word = group
            .cyclically_reduce(&generators[rng.usize(..generators.len())].image(&word).unwrap())
            .unwrap()
            .0;
    }
    word
}

pub fn orbits(criterion: &mut Criterion) {
    let (rng, group, options) =
        (&mut Rng::with_seed(1), Group::free(4).unwrap(), &OrbitOptions::default());
    let short = random_word(rng, &group, 10);
    for (size, letters) in [("tenth", 100_000), ("task", 1_000_000)] {
        let shapes = [
            ("random moves", moved(rng, &group, short.clone(), letters)),
            ("a times a power of b", [vec![1], vec![2; letters]].concat()),
        ];
        for (name, word) in shapes {
            time(criterion, &format!("{size}/minimise: {name}"), word.len(), || {
                group.minimise(&[&word], options).unwrap()
            });
            if size == "task" {
                time(criterion, &format!("plain/minimise: {name}"), word.len(), || {
                    group.normal_form(&word)
                });
            }
        }
    }
    let [word, other] = [1, 2].map(|seed| group.random_element(10_000, seed).unwrap());
    for (name, other) in
        [("in one orbit", moved(rng, &group, word.clone(), 15_000)), ("in two orbits", other)]
    {
        time(criterion, &format!("task/two random words, {name}"), word.len(), || {
            assert_eq!(
                group.automorphism_between(&[&word], &[&other], options).unwrap().is_some(),
                name == "in one orbit"
            );
        });
        time(criterion, &format!("plain/two random words, {name}"), word.len(), || {
            group.normal_form(&word)
        });
    }
}

pub fn twisted(criterion: &mut Criterion) {
    let (rng, group) = (&mut Rng::with_seed(1), pentagon());
    let Case { w1, w2, .. } = random(pentagon(), rng, 200_000);
    for (order, images) in [(2, [-1, -2, -3, -4, -5]), (5, [2, 3, 4, 5, 1]), (10, [2, 3, 4, 5, -1])]
    {
        let f = group.homomorphism(&images.map(|letter| [letter]), &group).unwrap();
        for (kind, start, wrapper) in [("random", &w1[..], 50_000), ("norm 1", &[][..], 100_000)] {
            let mut twisted = |start: &[i32]| {
                let x = random_word(rng, &group, wrapper);
                [&inverse(&f.image(&x).unwrap()), start, &x].concat()
            };
            let (first, second, name) =
                (twisted(start), twisted(start), format!("twisted, order {order}, {kind}"));
            time(criterion, &format!("task/{name}"), first.len() + second.len(), || {
                f.twisted_conjugator(&first, &second).unwrap().unwrap()
            });
            time(criterion, &format!("plain/{name}"), w1.len() + w2.len(), || {
                group.conjugator(&w1, &w2)
            });
        }
    }
}
