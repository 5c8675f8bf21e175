//! The promises about memory, under an allocator that counts for each thread.

#![allow(unsafe_code)]

#[allow(dead_code, reason = "the benchmarks use the rest")]
#[path = "../benches/workloads/mod.rs"]
mod workloads;

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

use fastrand::Rng;
use workloads::*;

#[derive(Clone, Copy, Default)]
struct Usage {
    held: isize,
    peak: isize,
    allocations: usize,
}

thread_local!(static USAGE: Cell<Usage> = const { Cell::new(Usage { held: 0, peak: 0, allocations: 0 }) });

struct Counting;

fn record(bytes: isize) {
    let Usage { held, peak, allocations } = USAGE.get();
    let (held, allocations) = (held + bytes, allocations + usize::from(bytes > 0));
    USAGE.set(Usage { held, peak: peak.max(held), allocations });
}

// SAFETY: every call is passed on to the system's allocator.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        record(layout.size() as isize);
        // SAFETY: the caller's contract is the same.
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        record(-(layout.size() as isize));
        // SAFETY: the caller's contract is the same.
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

fn usage(work: impl FnOnce()) -> Usage {
    USAGE.set(Usage::default());
    work();
    USAGE.get()
}

#[test]
fn peak_memory_is_within_the_bound_and_is_given_back() {
    const SLACK: usize = 64 << 10;
    for (name, shape) in ORDINARY.iter().chain(AWKWARD) {
        let Case { group, w1, w2 } = shape(&mut Rng::with_seed(1), 300_000);
        let pairs = group.commuting_pair_count().min(group.noncommuting_pair_count()) as usize;
        let check = |task: &str, letters: usize, work: &dyn Fn() -> usize| {
            let mut answer = 0;
            let Usage { held, peak, .. } = usage(|| answer = work());
            let bound = 24 * letters + 4 * answer + SLACK + 128 * group.rank() + 16 * pairs;
            assert!(peak as usize <= bound, "{task} of {name}: {peak} bytes, over {bound}");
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
