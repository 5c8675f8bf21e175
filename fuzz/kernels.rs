//! The kernels, through every answer that rests on them, against the naive implementation.
//!
//! Repeated blocks make the long commuting runs that send a word to the column kernel. Run it with
//! and without `RAAG_KERNEL=portable`.

#![no_main]

#[path = "../raag-core/tests/naive/mod.rs"]
mod naive;

use std::sync::LazyLock;

use naive::{Naive, Word, conjugated, inverse, rotated};
use raag_core::Group;

static GROUPS: LazyLock<Vec<(Group, Naive)>> = LazyLock::new(|| {
    let mut rng = fastrand::Rng::with_seed(1);
    let shapes =
        [2, 3, 4, 5, 9, 17, 40, 65, 127, 128, 300, 520].map(|rank| Naive::shapes(&mut rng, rank));
    let group = |naive: &Naive| Group::from_commuting(naive.rank, naive.commuting.clone()).unwrap();
    shapes.into_iter().flatten().map(|naive| (group(&naive), naive)).collect()
});

type Steps = Vec<(u8, u16)>;

/// Each step appends a letter, a range of generators, a repeat of the last letters, or their inverse.
fn spell(rank: usize, steps: &[(u8, u16)]) -> Word {
    let mut word = Word::new();
    for &(kind, number) in steps {
        let letter =
            |n: usize| (1 + n / 2 % rank) as i32 * if n.is_multiple_of(2) { 1 } else { -1 };
        let (number, size) = (usize::from(number), usize::from(kind / 8));
        let last = word[word.len().saturating_sub(1 + number % 256)..].to_vec();
        match kind % 8 {
            0 => word.extend(inverse(&last)),
            1 => word.extend(last.repeat(size)),
            2 => word.extend((0..10 * size).map(|i| letter(number + 2 * i))),
            _ => word.push(letter(number)),
        }
        word.truncate(700);
    }
    word
}

/// About 5,000 letters: pieces of the two words and of their inverses, as the seed chooses.
fn long_word(seed: u16, u: &[i32], v: &[i32]) -> Word {
    let (mut rng, source) =
        (fastrand::Rng::with_seed(seed.into()), [u, v, &inverse(u), &inverse(v)].concat());
    let mut word = Word::new();
    while word.len() < 5000 && !source.is_empty() {
        word.extend(
            source[rng.usize(..source.len())..]
                .iter()
                .take(rng.usize(1..=1 + usize::from(seed % 16))),
        );
    }
    word
}

/// The normal form, one letter at a time: the naive method is too slow for a long word.
fn by_insertion(naive: &Naive, word: &[i32]) -> Word {
    let mut form = Word::new();
    for &x in word {
        let start = form.iter().rposition(|&y| !naive.swaps(x, y)).map_or(0, |stop| stop + 1);
        if start > 0 && form[start - 1] == -x {
            form.remove(start - 1);
        } else {
            form.insert(start + form[start..].iter().take_while(|y| y.abs() < x.abs()).count(), x);
        }
    }
    form
}

libfuzzer_sys::fuzz_target!(|input: (u8, u16, Steps, Steps)| {
    let (group, naive) = &GROUPS[usize::from(input.0) % GROUPS.len()];
    let (w1, other) = (spell(naive.rank, &input.2), spell(naive.rank, &input.3));
    assert_eq!(group.normal_form(&w1).unwrap(), naive.normal_form(&w1));

    // A word long enough for the vector lanes and for peeling in bulk.
    let long = long_word(input.1, &w1, &other);
    assert_eq!(group.normal_form(&long).unwrap(), by_insertion(naive, &long));
    let wrapped = conjugated(&w1, &long);
    assert_eq!(group.class_representative(&wrapped), group.class_representative(&w1));

    let w2 = conjugated(&rotated(&w1, usize::from(input.1) % (w1.len() + 1)), &other);
    let x = group.conjugator(&w1, &w2).unwrap().expect("conjugate by construction");
    assert!(naive.equal(&w1, &conjugated(&w2, &x)));
    assert_eq!(group.conjugator(&w2, &w1), group.normal_form(&inverse(&x)).map(Some));
    assert_eq!(group.class_representative(&w1), group.class_representative(&w2));

    let (root, exponent) = group.root(&w1).unwrap();
    assert!(naive.equal(&root.repeat(exponent), &w1));

    match group.conjugator(&w1, &other).unwrap() {
        Some(x) => assert!(naive.equal(&w1, &conjugated(&other, &x))),
        None => assert_ne!(group.class_representative(&w1), group.class_representative(&other)),
    }
    if naive.rank <= 5 && w1.len() <= 10 && other.len() <= 10 {
        assert_eq!(group.conjugator(&w1, &other).unwrap(), naive.conjugator(&w1, &other));
        assert_eq!(x, naive.conjugator(&w1, &w2).unwrap());
    }
});
