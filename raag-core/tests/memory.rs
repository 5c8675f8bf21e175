//! The promises about memory, under an allocator that counts for each thread.

mod counting;
#[allow(dead_code, reason = "the benchmarks use the rest")]
#[path = "../benches/workloads/mod.rs"]
mod workloads;

use counting::{Usage, usage};
use fastrand::Rng;
use raag_core::Group;
use workloads::*;

#[test]
fn peak_memory_is_within_the_bound_and_is_given_back() {
    const SLACK: usize = 64 << 10;
    for ((name, shape), order) in
        ORDINARY.iter().chain(AWKWARD).flat_map(|shape| [0, 2, 5].map(|order| (shape, order)))
    {
        let Case { group, w1, w2 } = with_order(shape(&mut Rng::with_seed(1), 300_000), order);
        let pairs = group.commuting_pair_count().min(group.noncommuting_pair_count()) as usize;
        let check = |task: &str, letters: usize, work: &dyn Fn() -> usize| {
            let mut answer = 0;
            let Usage { held, peak, .. } = usage(|| answer = work());
            let bound = 24 * letters + 4 * answer + SLACK + 128 * group.rank() + 16 * pairs;
            assert!(
                peak as usize <= bound,
                "{task} of {name}, order {order}: {peak} bytes, over {bound}"
            );
            assert!(held <= SLACK as isize, "{task} of {name}: {held} bytes kept");
        };
        let both = w1.len() + w2.len();
        check("deciding", both, &|| group.is_conjugate(&w1, &w2).map(|_| 0).unwrap());
        if *name != "chain against its reverse" {
            check("conjugator", both, &|| {
                group.conjugator(&w1, &w2).unwrap().map_or(0, |x| x.len())
            });
        }
        check("normal form", w1.len(), &|| group.normal_form(&w1).unwrap().len());
        check("representative", w1.len(), &|| group.class_representative(&w1).unwrap().len());
        check("root", w1.len(), &|| group.root(&w1).unwrap().0.len());
    }
}

#[test]
fn a_conjugator_far_longer_than_its_words_takes_twice_its_own_size() {
    let (group, up, down) =
        (chain(2000), Word::from_iter(1..=2000), Word::from_iter((1..=2000).rev()));
    let peak =
        usage(|| assert_eq!(group.conjugator(&up, &down).unwrap().unwrap().len(), 1_000_000)).peak;
    assert!(peak <= 8 * 1_000_000 + 24 * 4000 + 128 * 2000 + (64 << 10), "{peak} bytes");
}

#[test]
fn unused_generators_cost_no_memory() {
    let group = chain(1_000_000);
    let word: Word = (0..2000).map(|i| 500_000 + i * i % 7).collect();
    let peak = usage(|| assert!(group.is_conjugate(&word, &word).unwrap())).peak;
    assert!(peak <= 24 * 4000 + (64 << 10), "{peak} bytes");
}

#[test]
fn short_words_allocate_nothing_once_warm() {
    let rng = &mut Rng::with_seed(1);
    let dense = [random_group(rng, 100), random_group(rng, 1000)];
    let huge = [nearly_free(rng), nearly_abelian(rng), chain(HUGE)];
    for group in [paper(), pentagon(), chain(30)].into_iter().chain(dense).chain(huge) {
        let cases: Vec<_> = (0..200).map(|_| random(group.clone(), rng, 20)).collect();
        let mut out = Vec::new();
        let mut work = || {
            for Case { w1, w2, .. } in &cases {
                assert!(group.conjugator_into(w1, w2, &mut out).unwrap());
                group.equal(w1, w2).unwrap();
                group.normal_form_into(w2, &mut out).unwrap();
                group.class_representative_into(w2, &mut out).unwrap();
                group.root_into(w2, &mut out).unwrap();
            }
        };
        work();
        assert_eq!(usage(work).allocations, 0, "at rank {}", group.rank());
    }
}

#[test]
fn tuples_maps_and_subgroups_keep_the_bound() {
    const LETTERS: usize = 20_000;
    let rng = &mut Rng::with_seed(2);
    for group in [Group::free(2).unwrap(), pentagon(), Group::free(1000).unwrap()] {
        let check = |task: &str, letters: usize, work: &dyn Fn() -> usize| {
            let mut answer = 0;
            let peak = usage(|| answer = work()).peak as usize;
            let bound = 24 * letters + 8 * answer + (64 << 10) + 128 * group.rank();
            assert!(peak <= bound, "{task} at rank {}: {peak} bytes, over {bound}", group.rank());
        };
        // Many short words behind one with a long wrapper: their conjugates are long.
        let wrapper = random(group.clone(), rng, LETTERS).w1;
        let inverse: Word = wrapper.iter().rev().map(|x| -x).collect();
        let wrapped = |word: &[i32]| [&wrapper[..], word, &inverse].concat();
        let mut tuple = vec![wrapped(&[1])];
        tuple.resize(500, vec![2]);
        let size = tuple.concat().len() + tuple.len();
        check("common centraliser", size, &|| {
            group.common_centraliser(&tuple).unwrap().letters().len()
        });
        let mut other = tuple.clone();
        other[499] = vec![-2];
        check("tuples", 2 * size, &|| {
            group.simultaneous_conjugator(&tuple, &other).unwrap().map_or(0, |x| x.len())
        });
        let even = group.stabiliser(&vec![[2, 1]; group.rank()]).unwrap();
        check("conjugating into", size, &|| {
            even.conjugate_into(&tuple).unwrap().map_or(0, |x| x.len())
        });
        tuple.iter_mut().for_each(|word| word.push(word[word.len() - 1]));
        let odd = group.stabiliser(&Vec::from_iter(
            (0..group.rank()).map(|g| [[2, 1, 3], [1, 2, 3]][g.min(1)]),
        ));
        check("reading each conjugate", 2 * size, &|| {
            odd.as_ref().unwrap().conjugate_into(&tuple).unwrap().map_or(0, |x| x.len())
        });

        if group.rank() < 10 {
            let images = Vec::from_iter((1..=group.rank() as i32).map(|g| wrapped(&[g])));
            let (inner, size) =
                (group.homomorphism(&images, &group).unwrap(), images.concat().len());
            check("squaring", 2 * size, &|| inner.power(2).unwrap().images().letters().len());
            check("an image", size + 2 * LETTERS, &|| inner.image(&images[0]).unwrap().len());
            check("inverting", size, &|| {
                inner.inverse().unwrap().unwrap().images().letters().len()
            });
            check("the inner test", size, &|| inner.inner_conjugator().unwrap().unwrap().len());
        }
        if group.commuting_pair_count() == 0 {
            // A vertex may take ten times what a letter may.
            let words = [(); 3].map(|()| random(group.clone(), rng, 10_000).w1);
            check("folding", 10 * words.concat().len(), &|| {
                group.subgroup(&words).map(|_| 0).unwrap()
            });
        }
    }
}
