//! Questions with small answers that a plain method would blow up. Work and memory are counted.

mod counting;
mod naive;

use std::cell::Cell;
use std::rc::Rc;

use counting::usage;
use fastrand::Rng;
use naive::*;
use raag_core::{Error, Group, Homomorphism, Subgroup, set_interrupt_check};

/// The answer, after a check on the millions of steps and the megabytes that it took.
#[track_caller]
fn within<T>(steps: usize, megabytes: isize, work: impl FnOnce() -> T) -> T {
    let (checks, mut answer) = (Rc::new(Cell::new(0)), None);
    let counter = Rc::clone(&checks);
    set_interrupt_check(Some(Box::new(move || counter.replace(counter.get() + 1) == usize::MAX)));
    let peak = usage(|| answer = Some(work())).peak;
    set_interrupt_check(None);
    // The check is asked after 2¹⁶ steps, or after one pass that is longer.
    assert!(
        checks.get() <= 16 * steps && peak <= megabytes << 20,
        "{} checks, {peak} bytes",
        checks.get()
    );
    answer.unwrap()
}

fn free(rank: usize) -> Group {
    Group::free(rank).unwrap()
}

fn map(group: &Group, images: &[Word]) -> Homomorphism {
    group.homomorphism(images, group).unwrap()
}

#[test]
fn a_tuple_behind_a_long_wrapper() {
    let (k, group) = (8000, free(2));
    let mut words = vec![conjugated(&[1], &[-2, -1].repeat(k))];
    words.resize(k + 1, vec![2]);
    assert!(within(1, 1, || group.common_centraliser(&words)).unwrap().is_empty());
    let subgroup = group.subgroup(&[[1]]).unwrap();
    assert_eq!(within(1, 1, || subgroup.conjugate_into(&words)), Ok(None));
}

#[test]
fn powers_of_conjugations_and_twists() {
    let (n, group) = (20_000, free(2));
    let by = |x: &[i32]| map(&group, &[conjugated(&[1], x), conjugated(&[2], x)]);
    assert_eq!(within(2, 8, || by(&[1, 2]).power(n as i64)), Ok(by(&[1, 2].repeat(n))));
    let long = random_word(&mut Rng::with_seed(1), 2, 30_000);
    assert_eq!(within(2, 8, || by(&long).power(2)), Ok(by(&long.repeat(2))));

    // The twist about ab, whose images are no conjugates of generators.
    let twist = |k: usize| {
        map(&group, &[[vec![1], [2, 1].repeat(k)].concat(), [[-1, -2].repeat(k), vec![2]].concat()])
    };
    let mixed = |k: usize| {
        map(&group, &[[vec![1], [1, 2].repeat(k)].concat(), [[-2, -1].repeat(k), vec![2]].concat()])
    };
    for twist in [&twist as &dyn Fn(usize) -> Homomorphism, &mixed] {
        assert_eq!(within(10, 20, || twist(1).power(n as i64)), Ok(twist(n)));
    }
    // That about a curve which parts a surface of genus 2, and a conjugation with commuting letters.
    for group in [free(4), Group::from_commuting(4, [(1, 3), (2, 4)]).unwrap()] {
        let moved = if group.commuting_pair_count() == 0 { 2 } else { 4 };
        let image = |g: i32, k: usize| {
            conjugated(&[g], &[1, 2, -1, -2].repeat(if g <= moved { k } else { 0 }))
        };
        let twist = |k| map(&group, &[1, 2, 3, 4].map(|g| image(g, k)));
        assert_eq!(within(10, 20, || twist(1).power(n as i64)), Ok(twist(n)));
    }
}

#[test]
fn regrouped_images_are_those_of_plain_substitution() {
    let rng = &mut Rng::with_seed(2);
    for round in 0..60 {
        let (source, target) = (free(3), Naive::random(rng, 4, [0.0, 0.3][round % 2]).group());
        let (wrapper, period) = (random_word(rng, 4, 900), random_word(rng, 4, 3).repeat(300));
        let images = [(); 3].map(|()| {
            let core = random_word(rng, 4, 2);
            let ends = [&wrapper[..], &wrapper[1..], &period];
            [&inverse(ends[rng.usize(..3)])[..], &core, ends[rng.usize(..3)]].concat()
        });
        let word =
            [random_word(rng, 3, 1 + round % 5).repeat(150), random_word(rng, 3, round % 3 * 50)]
                .concat();
        let f = source.homomorphism(&images, &target).unwrap();
        assert_eq!(f.image(&word), target.normal_form(&substituted(&word, &images)));
    }
}

#[test]
fn an_intersection_is_trimmed_and_not_folded_again() {
    let k = |n: usize| {
        let mut words = Vec::from_iter((0..n).map(|i| conjugated(&[2, 2], &vec![-1; i])));
        words.push(vec![1; n]);
        free(2).subgroup(&words).unwrap()
    };
    let (first, second) = (k(120), k(121));
    assert_eq!(within(2, 8, || first.intersection(&second)).unwrap().cells().0, 29_040);
}

#[test]
fn long_cycles_need_no_generators() {
    let (n, group) = (100_000, free(2));
    let turn = |k: i32| Word::from_iter((0..n).map(|point| (point + k) % n + 1));
    let swap = |i: usize| {
        let mut images = turn(0);
        images.swap(i, i + 1);
        images
    };
    let with = |images: Word| group.stabiliser(&[turn(1), images]).unwrap();
    let normal = with(turn(0));
    assert_eq!(within(8, 40, || normal.normaliser()).unwrap().index(), Some(1));
    assert_eq!(
        within(8, 40, || with(turn(30_000)).subgroup_conjugator(&with(turn(30_001)))),
        Ok(None)
    );
    let (h, k) = (with(swap(30_000)), with(swap(70_000)));
    assert_eq!(within(8, 40, || h.normaliser()), Ok(h.clone()));
    let x = within(8, 40, || h.subgroup_conjugator(&k)).unwrap().unwrap();
    let member = [vec![1; 30_000], vec![2], vec![-1; 30_001]].concat();
    assert!(
        h.contains(&member).unwrap() && k.contains(&conjugated(&member, &inverse(&x))).unwrap()
    );
    assert_eq!(within(8, 40, || restored(&normal)), normal);
}

fn restored(subgroup: &Subgroup) -> Subgroup {
    subgroup.group().restore_subgroup(&lists(&subgroup.store().unwrap()), 1).unwrap()
}

#[test]
fn any_number_of_generators_is_shortened() {
    let (rng, group) = (&mut Rng::with_seed(3), Group::free_abelian(10).unwrap());
    for count in [32, 33, 100, 1000] {
        let mut words = Vec::from_iter((0..count).map(|_| random_word(rng, 10, 30)));
        words.push(vec![]);
        let even = within(100, 400, || group.subgroup(&words)).unwrap();
        assert_eq!(even.index(), Some(2), "{count}");
    }
}

#[test]
fn a_free_groups_subgroups_always_fold() {
    let (rng, group) = (&mut Rng::with_seed(4), free(1000));
    let words = [(); 3].map(|()| random_word(rng, 1000, 10_000));
    let subgroup = within(4, 8, || group.subgroup_with_limit(&words, 1)).unwrap();
    let (vertices, edges, _) = subgroup.cells();
    assert_eq!(edges + 1 - vertices, 3);
    let (member, subgroup) = (substituted(&[1, -3, 2], &words), group.subgroup(&words).unwrap());
    assert_eq!(subgroup.express(&member), Ok(Some(vec![1, -3, 2])));
    assert_eq!((subgroup.normaliser().unwrap(), restored(&subgroup)), (subgroup.clone(), subgroup));
}

/// A complex on many generators has sparse rows, and the same one on few has full rows.
#[test]
fn sparse_tables_give_the_answers_of_full_ones() {
    let rng = &mut Rng::with_seed(5);
    for round in 0..60 {
        let small = Naive::random(rng, 3, 0.4);
        let large = Group::from_commuting(1500, small.commuting.clone()).unwrap();
        let words = [(); 2].map(|()| random_word(rng, 3, 2 + round % 3));
        let Ok(few) = small.group().subgroup_with_limit(&words, 20_000) else { continue };
        let many = large.subgroup(&[&words[..], &[Word::from_iter(4..=1500)]].concat()).unwrap();
        let (cells, more) = (few.cells(), many.cells());
        assert_eq!(more, (cells.0 + 1496, cells.1 + 1497, cells.2));
        for word in small.spheres(3).concat() {
            assert_eq!(many.contains(&word), few.contains(&word));
        }
        let within_few = many.intersection(&large.subgroup(&[[1], [2], [3]]).unwrap()).unwrap();
        assert!(within_few.edges().eq(few.edges()) && restored(&many) == many);
    }
}

#[test]
fn the_inner_part_is_inverted_at_once() {
    for group in [free(2), Naive::new(5, |a, b| [1, 4].contains(&(b - a))).group(), free(40)] {
        let x = group.random_element(16_000, 1).unwrap();
        let image = |g: i32| conjugated(&if g == 1 { vec![-1] } else { vec![g] }, &x);
        let f = map(&group, &Vec::from_iter((1..=group.rank() as i32).map(image)));
        let back = within(20, 60, || f.inverse()).unwrap().unwrap();
        assert_eq!(back.image(&f.images()[1]), Ok(vec![2]));
    }
}

#[test]
fn the_symmetries_of_projective_planes() {
    for (q, shuffles) in [(3, false), (5, false), (7, false), (7, true)] {
        let all = (1..q * q * q).map(|n| [n / (q * q), n / q % q, n % q]);
        let points = Vec::from_iter(all.filter(|p| p.iter().find(|&&x| x != 0) == Some(&1)));
        let mut places = Vec::from_iter(0..2 * points.len());
        if shuffles {
            Rng::with_seed(6).shuffle(&mut places);
        }
        let plane = Naive::new(places.len(), |a, b| {
            let [a, b] = [a, b].map(|g| places[g as usize - 1]);
            let [p, l] = [a, b].map(|place| points[place % points.len()]);
            (a < points.len()) != (b < points.len())
                && (0..3).map(|i| p[i] * l[i]).sum::<i32>() % q == 0
        });
        let generators = plane.group().automorphism_generators_with_limit(20_000_000).unwrap();
        // A plane is its own dual, so one orbit has every point and line.
        let mut orbit = std::collections::BTreeSet::from([1]);
        for _ in &places {
            let images = generators.iter().flat_map(|f| orbit.iter().map(|&g| &f.images()[g - 1]));
            orbit.extend(Vec::from_iter(
                images.filter(|w| w.len() == 1).map(|w| w[0].unsigned_abs() as usize),
            ));
        }
        assert_eq!(orbit.len(), places.len());
        assert!(matches!(
            plane.group().automorphism_generators_with_limit(9),
            Err(Error::SearchLimit { limit: 9, .. })
        ));
    }
}

#[test]
fn random_elements_at_large_ranks() {
    let rng = &mut Rng::with_seed(7);
    for naive in [
        Naive::new(17, |_, _| false),
        Naive::new(70, |a, b| b - a == 1),
        Naive::new(130, |_, _| true),
    ] {
        let word = within(50, 20, || naive.group().random_element(300, rng.u64(..))).unwrap();
        assert!(word.len() == 300 && naive.normal_form(&word) == word);
    }
    // Each of the 34·33 elements of length 2 is as likely, so one in 33 is a square.
    let squares =
        (0..3300).map(|seed| free(17).random_element(2, seed).unwrap()).filter(|w| w[0] == w[1]);
    assert!((70..130).contains(&squares.count()));
    let refused = within(1, 1, || Group::free(3000).unwrap().random_element(1, 0));
    assert!(matches!(refused, Err(Error::RandomLimit { .. })));
}
