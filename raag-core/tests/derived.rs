//! Injectivity, orders, indices, normal closures and logarithms, against brute force.

mod naive;

use std::collections::BTreeSet;

use fastrand::Rng;
use naive::*;
use raag_core::{BigUint, Error, Group};

fn random_group(rng: &mut Rng, rank: usize) -> Naive {
    let chance = rng.f64();
    Naive::random(rng, rank, chance)
}

fn short_words(rng: &mut Rng, rank: usize, count: usize) -> Vec<Word> {
    (0..count)
        .map(|_| (rng.usize(1..4), rng.fork()))
        .map(|(n, mut rng)| random_word(&mut rng, rank, n))
        .collect()
}

#[test]
fn a_logarithm_is_the_exponent_that_a_search_finds() {
    let rng = &mut Rng::with_seed(1);
    for round in 0..2000 {
        let naive = random_group(rng, 3);
        let power = |word: &[i32], k: i64| {
            substituted(&vec![k.signum() as i32; k.unsigned_abs() as usize], &[word.to_vec()])
        };
        let root = random_word(rng, 3, round % 4);
        let (base, word) = (power(&root, rng.i64(-3..4)), power(&root, rng.i64(-6..7)));
        let word = [word, random_word(rng, 3, usize::from(round % 5 == 0))].concat();
        let found = (0..20).flat_map(|k| [k, -k]).find(|&k| naive.equal(&word, &power(&base, k)));
        assert_eq!(naive.group().logarithm(&word, &base), Ok(found), "{word:?} {base:?}");
    }
}

#[test]
fn a_map_is_injective_when_no_short_word_dies() {
    let (rng, mut counts) = (&mut Rng::with_seed(2), [0; 2]);
    for round in 0..600 {
        let (source, target) =
            (random_group(rng, 2 + usize::from(round % 9 == 0)), random_group(rng, 2 + round % 2));
        let images = short_words(rng, target.rank, source.rank);
        let Ok(f) = source.group().homomorphism(&images, &target.group()) else { continue };
        let Ok(is_injective) = f.is_injective_with_limit(100_000) else { continue };
        // A word in the kernel of up to 10 letters shows as two of up to 5 with one image.
        let ball = source.spheres(if source.rank == 2 { 5 } else { 4 }).concat();
        let seen: BTreeSet<_> =
            ball.iter().map(|w| target.normal_form(&substituted(w, &images))).collect();
        assert_eq!(is_injective, seen.len() == ball.len(), "{source:?} {target:?} {images:?}");
        counts[usize::from(is_injective)] += 1;
    }
    assert!(counts.iter().all(|&count| count > 80), "{counts:?}");
}

#[test]
fn an_order_is_the_first_power_that_is_the_identity() {
    let (rng, mut orders) = (&mut Rng::with_seed(3), BTreeSet::new());
    for round in 0..600 {
        let naive = Naive::random(rng, 2 + round % 3, [0.0, 1.0, 0.5, 0.0][round % 4]);
        let all = naive.group().automorphism_generators().unwrap();
        let factors = (0..rng.usize(1..5)).map(|_| all[rng.usize(..all.len())].clone());
        let f = factors.reduce(|f, g| f.then(&g).unwrap()).unwrap();
        let (images, mut order) = (lists(f.images()), None);
        let mut power = images.clone();
        // No matrix of rank 4 has a finite order past 12.
        for n in 1..=12_u32 {
            if power.iter().zip(1..).all(|(image, g)| *image == [g]) {
                order = Some(BigUint::from(n));
                break;
            } else if power.concat().len() < 300 {
                power = power.iter().map(|w| naive.normal_form(&substituted(w, &images))).collect();
            }
        }
        assert_eq!(f.order(), Ok(order.clone()), "{naive:?} {images:?}");
        orders.insert(order);
    }
    assert!(orders.len() >= 6, "{orders:?}");

    // A shear, and a turn with one transvection, at a rank where the powers' matrices would fill up.
    let large = Group::free(300).unwrap();
    let shear = Vec::from_iter((1..=300).map(|g| Word::from_iter(g..=(g + 1).min(300))));
    let turn = Vec::from_iter((1..=300).map(|g| if g < 300 { vec![g + 1] } else { vec![1, 2] }));
    for images in [shear, turn] {
        assert_eq!(
            large.homomorphism(&images, &large).unwrap().order_with_limit(10_000_000),
            Ok(None)
        );
    }

    // Cycles whose lengths are the primes up to 53 have an order past 64 bits.
    let primes = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53];
    let mut images = Vec::new();
    for length in primes {
        let start = images.len() as i32;
        images.extend((1..=length).map(|i| [start + i % length + 1]));
    }
    let free = Group::free(images.len()).unwrap();
    let order = primes.iter().map(|&prime| BigUint::from(prime as u32)).product();
    assert_eq!(free.homomorphism(&images, &free).unwrap().order(), Ok(Some(order)));
}

#[test]
fn an_index_is_the_number_of_cosets_that_a_search_finds() {
    let (rng, mut indices) = (&mut Rng::with_seed(4), BTreeSet::new());
    for round in 0..1500 {
        let naive = random_group(rng, 2 + round % 3);
        let (group, shift) = (naive.group(), random_word(rng, naive.rank, round % 4));
        let outer = short_words(rng, naive.rank, 1 + round % 2);
        let outer: Vec<_> = outer.iter().map(|word| conjugated(word, &shift)).collect();
        let inner = short_words(rng, outer.len(), round % 5);
        let inner: Vec<_> = inner.iter().map(|word| substituted(word, &outer)).collect();
        let [Ok(h), Ok(k)] = [&outer, &inner].map(|words| group.subgroup_with_limit(words, 30_000))
        else {
            continue;
        };
        let (mut cosets, mut done) = (vec![vec![]], 0);
        while done < cosets.len() && cosets.len() < 30 {
            for step in &outer {
                let next = [&cosets[done][..], step].concat();
                if !cosets
                    .iter()
                    .any(|known| k.contains(&[next.clone(), inverse(known)].concat()).unwrap())
                {
                    cosets.push(next);
                }
            }
            done += 1;
        }
        let index = Some(cosets.len()).filter(|&count| count < 30);
        assert_eq!(k.index_in(&h), Ok(index), "{naive:?} {outer:?} {inner:?}");
        assert_eq!(h.index_in(&k).is_ok(), h == k);
        indices.insert(index);
    }
    assert!(indices.len() >= 5, "{indices:?}");
}

#[test]
fn a_normal_closure_has_the_order_of_the_quotient_as_its_index() {
    let free = Group::free(2).unwrap();
    // The rotations of the dihedron, the tetrahedron, the cube and the icosahedron.
    for (m, n, order) in [(2, 7, 14), (3, 3, 12), (3, 4, 24), (3, 5, 60)] {
        let relators = free.subgroup(&[vec![1; 2], vec![2; m], [1, 2].repeat(n)]).unwrap();
        assert_eq!(relators.normal_closure().unwrap().index(), Some(order));
    }
    let product = free.direct_product(&free).unwrap();
    let closure = product.subgroup(&[vec![1, 1], vec![2]]).unwrap().normal_closure().unwrap();
    assert_eq!(closure, product.subgroup(&[vec![1, 1], vec![2], vec![1, 2, -1]]).unwrap());
    let endless = free.subgroup_with_limit(&[[1]], 100_000).unwrap();
    assert!(matches!(endless.normal_closure(), Err(Error::SearchLimit { .. })));
    assert_eq!(endless.normal_closure_under(&[[1, 1]]), Ok(endless));
}

#[test]
fn products_and_relators_give_the_pairs_of_their_definitions() {
    let rng = &mut Rng::with_seed(5);
    for round in 0..200 {
        let (first, second) = (random_group(rng, round % 7), random_group(rng, round % 3));
        let shift = first.rank as i32;
        let product = Naive::new(first.rank + second.rank, |a, b| match (a <= shift, b <= shift) {
            (true, true) => first.swaps(a, b),
            (false, false) => second.swaps(a - shift, b - shift),
            _ => true,
        });
        assert_eq!(first.group().direct_product(&second.group()), Ok(product.group()));
        let mut relators = Vec::new();
        for &(a, b) in &product.commuting {
            relators.push(conjugated(
                &rotated(&[a, b, -a, -b], round % 4),
                &random_word(rng, product.rank, 3),
            ));
        }
        assert_eq!(Group::from_relators(product.rank, &relators), Ok(product.group()));
    }
    let refused = Group::from_relators(2, &[vec![1, -1], vec![1, 2, 1, -2]]);
    assert!(matches!(refused, Err(Error::Relator { index: 1, .. })));
}

#[test]
fn classes_past_the_formula_are_listed() {
    // Free groups of rank n have 2n² classes of length 2, and 2n + ((2n − 1)³ + 1 − 2n)/3 of length 3.
    let counts = Group::free(21).unwrap().partial_conjugacy_growth(3).unwrap();
    assert_eq!(counts, [1_u32, 42, 882, 23_002].map(BigUint::from));
    assert_eq!(Group::free(20).unwrap().partial_conjugacy_growth(101).unwrap().len(), 101);
}
