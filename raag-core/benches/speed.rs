//! The benchmarks. `make bench-rust` runs them, and `report.py` turns the results into ratios.

#![allow(missing_docs, reason = "criterion's macros make public functions")]

mod grid;
mod orbits;
mod pairs;
mod workloads;

use std::hint::black_box;
use std::time::Duration;

use criterion::{Criterion, SamplingMode, Throughput, criterion_group, criterion_main};
use fastrand::Rng;
use raag_core::{Group, Words};
use workloads::*;

/// Times `work`, which handles `units` letters or words.
fn time<R>(criterion: &mut Criterion, name: &str, units: usize, mut work: impl FnMut() -> R) {
    let (family, member) = name.split_once('/').unwrap();
    let mut group = criterion.benchmark_group(family);
    group.sampling_mode(SamplingMode::Flat).throughput(Throughput::Elements(units as u64));
    group.bench_function(member, |bencher| bencher.iter(&mut work));
}

/// The floor: one pass of free reduction, which any method must at least match.
fn free_reduce(word: &[i32], stack: &mut [i32]) -> usize {
    let mut len = 0;
    for &letter in word {
        let keeps = usize::from(stack[len] != -letter);
        stack[len + 1] = letter;
        len = len + 2 * keeps - 1;
    }
    len
}

fn time_cases(criterion: &mut Criterion, name: &str, cases: &[Case], tasks: &[&str]) {
    let letters = cases.iter().map(|case| case.w1.len() + case.w2.len()).sum();
    let mut out = vec![0; letters + 1];
    for task in tasks {
        time(criterion, &format!("{task}/{name}"), letters, || {
            for Case { group, w1, w2 } in cases {
                black_box(match *task {
                    "floor" => free_reduce(w1, &mut out) == free_reduce(w2, &mut out),
                    "decide" => group.is_conjugate(w1, w2).unwrap(),
                    _ => group.conjugator_into(w1, w2, &mut out).unwrap(),
                });
            }
        });
    }
}

const ALL: &[&str] = &["floor", "decide", "conjugator"];

fn long_words(criterion: &mut Criterion) {
    let mut run = |&(name, shape): &(&str, Shape), power: u32, tasks| {
        let case = shape(&mut Rng::with_seed(1), 10_usize.pow(power));
        time_cases(criterion, &format!("{name}/{power}"), &[case], tasks);
    };
    for shape in ORDINARY {
        run(shape, 6, ALL);
        [2, 3, 4, 5, 7].into_iter().for_each(|power| run(shape, power, &["conjugator"]));
    }
    for shape in AWKWARD {
        run(shape, 5, &["decide"]);
        run(shape, 6, &["floor", "decide"]);
    }
}

fn short_words(criterion: &mut Criterion) {
    let rng = &mut Rng::with_seed(1);
    let groups = [
        ("pentagon", pentagon()),
        ("nearly free", nearly_free(rng)),
        ("nearly abelian", nearly_abelian(rng)),
        ("chain of rank 100000", chain(HUGE)),
    ];
    for (name, group) in groups {
        let cases: Vec<_> = (0..10_000).map(|_| random(group.clone(), rng, 20)).collect();
        time_cases(criterion, &format!("{name}/short"), &cases, ALL);
    }
    for (name, length, count, shape) in EVERYDAY {
        let first = shape(rng, *length);
        let case = |_| Case { group: first.group.clone(), ..shape(rng, *length) };
        time_cases(
            criterion,
            &format!("{name}/short"),
            &Vec::from_iter((0..*count).map(case)),
            ALL,
        );
    }
}

fn batches(criterion: &mut Criterion) {
    let (rng, group, mut words) = (&mut Rng::with_seed(1), pentagon(), Words::new());
    (0..1_000_000).for_each(|_| words.push(&random_word(rng, &group, 20)).unwrap());
    for threads in [1, 2] {
        let classify = || group.classify(words.letters(), words.offsets(), threads).unwrap();
        time(
            criterion,
            &format!("batch/classify a million words on {threads} thread(s)"),
            1,
            classify,
        );
    }
    time(criterion, "batch/list the pentagon's classes of length 10", 1, || {
        group.classes(10).unwrap().count()
    });
    time(criterion, "batch/count the pentagon's classes to length 1000", 1, || {
        group.conjugacy_growth(1000).unwrap()
    });
    let ranked = [
        ("random", random_group(rng, 10)),
        ("chain", chain(10)),
        ("free", Group::free(10).unwrap()),
    ];
    for (name, group) in ranked {
        let name = format!("batch/count classes to length 100, {name} group of rank 10");
        time(criterion, &name, 1, || group.conjugacy_growth(100).unwrap());
    }
}

criterion_group! {
    name = benches;
    config = Criterion::default()
        .sample_size(10)
        .nresamples(2000)
        .warm_up_time(Duration::from_millis(50))
        .measurement_time(Duration::from_millis(300));
    targets = grid::grid, grid::dense_families, grid::dense_answers, grid::finite_orders,
        long_words, short_words, batches, pairs::tuples, pairs::images, pairs::subgroups,
        orbits::orbits, orbits::twisted
}
criterion_main!(benches);
