//! Homomorphisms, against substitution by hand and against counts of symmetries.

mod naive;

use std::collections::BTreeSet;

use fastrand::Rng;
use naive::*;
use raag_core::{AutomorphismKind, Error, Group, Homomorphism};

fn generators(rank: usize) -> Vec<Word> {
    (1..=rank as i32).map(|g| vec![g]).collect()
}

fn random_automorphism(rng: &mut Rng, group: &Group, factors: usize) -> Homomorphism {
    let all = group.automorphism_generators().unwrap();
    let factors = (0..factors)
        .map(|_| all[rng.usize(..all.len())].power(if rng.bool() { 1 } else { -1 }).unwrap());
    factors.reduce(|f, g| f.then(&g).unwrap()).unwrap()
}

#[test]
fn images_are_accepted_exactly_when_they_keep_the_relations() {
    let (rng, mut accepted) = (&mut Rng::with_seed(1), 0);
    for round in 0..2000 {
        let [source, target] =
            [4, 5].map(|rank| Naive::random(rng, rank, [0.2, 0.8, 0.9][round % 3]));
        let images: Vec<_> = (0..4).map(|i| random_word(rng, 5, (round + i) % 4)).collect();
        let breaks = |&(a, b): &(i32, i32)| {
            !target.reduced(&substituted(&[a, b, -a, -b], &images)).is_empty()
        };
        match source.group().homomorphism(&images, &target.group()) {
            Err(Error::Relation { pair, .. }) => {
                assert_eq!(Some(pair), source.commuting.iter().copied().filter(breaks).min())
            }
            f => {
                assert!(!source.commuting.iter().any(breaks));
                let word = random_word(rng, 4, [5, 400][usize::from(round % 10 == 0)]);
                assert_eq!(
                    f.unwrap().image(&word).unwrap(),
                    target.normal_form(&substituted(&word, &images))
                );
                accepted += 1;
            }
        }
    }
    assert!((500..1700).contains(&accepted), "{accepted}");
}

#[test]
fn the_generators_are_automorphisms_and_give_every_symmetry() {
    let rng = &mut Rng::with_seed(2);
    let petersen = Naive::new(10, |a, b| {
        [1, 4].contains(&(b - a)) && b <= 5 || b - a == 5 || a > 5 && [2, 3].contains(&(b - a))
    });
    let triangles_and_hexagon = Naive::new(12, |a, b| {
        if b <= 6 { (a <= 3) == (b <= 3) } else { a > 6 && [1, 5].contains(&(b - a)) }
    });
    let mut cases = vec![(petersen, 120), (triangles_and_hexagon, 72 * 12)];
    for _ in 0..150 {
        let (rank, chance) = (rng.usize(1..6), rng.f64());
        let naive = Naive::random(rng, rank, chance);
        let maps = (0..rank.pow(rank as u32))
            .map(|n| Vec::from_iter((0..rank).map(|i| (n / rank.pow(i as u32) % rank) as i32 + 1)));
        let keeps = |p: &Word| {
            naive.commuting.iter().all(|&(a, b)| naive.swaps(p[a as usize - 1], p[b as usize - 1]))
        };
        let count = maps.filter(|p| BTreeSet::from_iter(p).len() == rank && keeps(p)).count();
        cases.push((naive, count));
    }
    for (naive, symmetries) in cases {
        let (group, identity) = (naive.group(), generators(naive.rank));
        let all = group.automorphism_generators().unwrap();
        for f in &all {
            assert_eq!(group.homomorphism(&lists(f.images()), &group).as_ref(), Ok(f));
            assert_eq!(lists(f.then(&f.inverse().unwrap().unwrap()).unwrap().images()), identity);
        }
        let of_kind = |kind| all.iter().filter(move |f| f.kind() == Some(kind));
        let (mut found, mut todo) = (BTreeSet::new(), vec![identity.concat()]);
        while let Some(p) = todo.pop() {
            if found.insert(p.clone()) {
                todo.extend(
                    of_kind(AutomorphismKind::Symmetry)
                        .map(|f| substituted(&p, &lists(f.images()))),
                );
            }
        }
        assert_eq!(found.len(), symmetries, "{:?}", naive.commuting);
        let pairs = (1..=naive.rank)
            .flat_map(|v| (1..=naive.rank).map(move |w| (v, w)))
            .filter(|(v, w)| v != w);
        let transvections = pairs.filter(|&(v, w)| {
            let mut images = identity.clone();
            images[v - 1].push(w as i32);
            group.homomorphism(&images, &group).is_ok()
        });
        assert_eq!(of_kind(AutomorphismKind::Transvection).count(), transvections.count());
    }
}

#[test]
fn a_map_is_inner_exactly_when_the_tuples_are_conjugate() {
    let (rng, mut inner) = (&mut Rng::with_seed(3), 0);
    for _ in 0..600 {
        let (rank, chance) = (rng.usize(2..6), rng.f64());
        let naive = Naive::random(rng, rank, chance);
        let (group, x) = (naive.group(), random_word(rng, rank, 5));
        let f = random_automorphism(rng, &group, 1);
        let images: Vec<_> = f.images().iter().map(|image| conjugated(image, &x)).collect();
        let found = group.homomorphism(&images, &group).unwrap().inner_conjugator().unwrap();
        assert_eq!(found.is_some(), naive.tuple_orbit(&images).0.contains_key(&generators(rank)));
        if let Some(x) = found {
            assert!(
                images.iter().zip(1..).all(|(image, g)| naive.equal(image, &conjugated(&[g], &x)))
            );
            inner += 1;
        }
    }
    assert!(inner > 30, "{inner}");
}

#[test]
fn products_of_forty_generators_are_inverted_from_their_images() {
    let rng = &mut Rng::with_seed(4);
    for round in 0..std::env::var("RAAG_ROUNDS").map_or(100, |rounds| rounds.parse().unwrap()) {
        let chance = rng.f64();
        let group = Naive::random(rng, 2 + round % 5, chance).group();
        let known = random_automorphism(rng, &group, 40);
        let inverse = group.homomorphism(&lists(known.images()), &group).unwrap().inverse();
        assert!(inverse == known.inverse_with_limit(0), "{group:?} {:?}", inverse.err());
    }
}

#[test]
fn maps_without_inverses() {
    let (free, path) = (Group::free(2).unwrap(), Group::from_commuting(3, [(1, 2)]).unwrap());
    // The determinant is 1, but [a, b] is not sent to a conjugate of itself or its inverse.
    let f = free.homomorphism(&[vec![1, 1, 2, -1, -2], vec![2]], &free).unwrap();
    assert_eq!((f.inverse(), f.power(-2)), (Ok(None), Err(Error::NotBijective)));
    let onto = Group::free(3).unwrap().homomorphism(&generators(3), &path).unwrap();
    assert_eq!(onto.inverse(), Ok(None));
    assert!(
        matches!(onto.then(&onto), Err(Error::Mismatch { .. })) && onto.inner_conjugator().is_err()
    );
    let renamed = path.homomorphism(
        &[vec![2], vec![3, 2], vec![1]],
        &Group::from_commuting(3, [(2, 3)]).unwrap(),
    );
    assert_eq!(
        lists(renamed.unwrap().inverse().unwrap().unwrap().images()),
        [vec![3], vec![1], vec![-1, 2]]
    );
}

#[test]
fn what_is_too_long_is_refused_before_it_is_written() {
    let group = Group::free(2).unwrap();
    let f = group.homomorphism(&[vec![1; 100_000], vec![2]], &group).unwrap();
    assert!(matches!(
        f.image(&vec![1; 100_000]),
        Err(Error::LengthLimit { length: 10_000_000_000, .. })
    ));
    assert!(matches!(f.power(i64::MAX), Err(Error::LengthLimit { .. })));
    let shear =
        group.homomorphism(&[[vec![1], vec![2; 100_000]].concat(), vec![2]], &group).unwrap();
    assert_eq!(shear.power(-1).unwrap().images()[0], [vec![1], vec![-2; 100_000]].concat());
    let chain = Group::from_noncommuting(100_000, (1..100_000).map(|g| (g, g + 1))).unwrap();
    let reversal =
        chain.homomorphism(&Vec::from_iter(generators(100_000).into_iter().rev()), &chain);
    assert_eq!(reversal.unwrap().inner_conjugator(), Ok(None));
    assert!(matches!(chain.automorphism_generators(), Err(Error::AutomorphismLimit { .. })));
}
