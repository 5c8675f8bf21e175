//! The groups and words that the benchmarks time and the memory test weighs.

use fastrand::Rng;
use raag_core::Group;

pub type Word = Vec<i32>;

/// Two words to test for conjugacy.
pub struct Case {
    pub group: Group,
    pub w1: Word,
    pub w2: Word,
}

/// Makes a case whose first word has about the given length.
pub type Shape = fn(&mut Rng, usize) -> Case;

pub const HUGE: i32 = 100_000;

pub fn paper() -> Group {
    Group::from_commuting(4, [(1, 4), (2, 3), (2, 4)]).unwrap()
}

pub fn pentagon() -> Group {
    Group::from_commuting(5, (1..=5).map(|g| (g, g % 5 + 1))).unwrap()
}

pub fn chain(rank: i32) -> Group {
    Group::from_noncommuting(rank as usize, (1..rank).map(|g| (g, g + 1))).unwrap()
}

/// Each pair commutes with chance one half.
pub fn random_group(rng: &mut Rng, rank: i32) -> Group {
    let pairs = (1..=rank).flat_map(|b| (1..b).map(move |a| (a, b)));
    Group::from_commuting(rank as usize, pairs.filter(|_| rng.bool())).unwrap()
}

/// About one random pair for each generator.
fn few_pairs(rng: &mut Rng) -> impl Iterator<Item = (i32, i32)> {
    (0..HUGE).map(|_| (rng.i32(1..=HUGE), rng.i32(1..=HUGE))).filter(|(a, b)| a != b)
}

pub fn nearly_free(rng: &mut Rng) -> Group {
    Group::from_commuting(HUGE as usize, few_pairs(rng)).unwrap()
}

pub fn nearly_abelian(rng: &mut Rng) -> Group {
    Group::from_noncommuting(HUGE as usize, few_pairs(rng)).unwrap()
}

pub fn random_word(rng: &mut Rng, group: &Group, len: usize) -> Word {
    (0..len).map(|_| rng.i32(1..=group.rank() as i32) * if rng.bool() { 1 } else { -1 }).collect()
}

pub fn inverse(word: &[i32]) -> Word {
    word.iter().rev().map(|x| -x).collect()
}

/// Pairs a word with itself rotated by a third, and conjugated by a word a quarter as long.
fn disguised(rng: &mut Rng, group: Group, w1: Word) -> Case {
    let (g, (first, last)) = (random_word(rng, &group, w1.len() / 4), w1.split_at(w1.len() / 3));
    Case { w2: [&g, last, first, &inverse(&g)].concat(), w1, group }
}

pub fn random(group: Group, rng: &mut Rng, len: usize) -> Case {
    let word = random_word(rng, &group, len);
    disguised(rng, group, word)
}

fn runs(letters: &[i32], len: usize) -> Word {
    letters.iter().flat_map(|&letter| vec![letter; len / letters.len()]).collect()
}

fn fibonacci(a: &[i32], b: &[i32], len: usize) -> Word {
    let (mut shorter, mut longer) = (b.to_vec(), a.to_vec());
    while longer.len() < len {
        (longer, shorter) = ([&longer[..], &shorter].concat(), longer);
    }
    longer[..len].to_vec()
}

/// Two periodic words with the same letters, each spoilt in one place, and not conjugate.
fn dented(group: Group, block: &[i32], len: usize) -> Case {
    let half = block.repeat(len / block.len() / 2);
    let with = |dent: [i32; 3]| [&half, &dent[..], &half].concat();
    Case { group, w1: with([1, 1, 2]), w2: with([1, 2, 1]) }
}

/// Random words in groups of each size.
pub const ORDINARY: &[(&str, Shape)] = &[
    ("paper", |rng, n| random(paper(), rng, n)),
    ("pentagon", |rng, n| random(pentagon(), rng, n)),
    ("free2", |rng, n| random(Group::free(2).unwrap(), rng, n)),
    ("random16", |rng, n| random(random_group(rng, 16), rng, n)),
    ("random64", |rng, n| random(random_group(rng, 64), rng, n)),
    ("random1000", |rng, n| random(random_group(rng, 1000), rng, n)),
    ("chain1000", |rng, n| random(chain(1000), rng, n)),
];

/// The same words, in the group whose generators all have this order.
pub fn with_order(case: Case, order: i32) -> Case {
    Case { group: case.group.with_orders(&vec![order; case.group.rank()]).unwrap(), ..case }
}

/// Many pairs that are timed together: the name, the length of w1, their number, and their shape.
pub const EVERYDAY: &[(&str, usize, usize, Shape)] = &[
    ("short12", 20, 10_000, |rng, n| random(random_group(&mut Rng::with_seed(12), 12), rng, n)),
    ("medium", 200, 2000, |rng, n| random(pentagon(), rng, n)),
    ("nearmiss", 1_000_000, 1, |rng, n| {
        let half = random_word(rng, &pentagon(), n / 2);
        let with = |dent: [i32; 3]| [&half, &dent[..], &half].concat();
        Case { w1: with([1, 1, 3]), ..disguised(rng, pentagon(), with([1, 3, 1])) }
    }),
    ("unrelated", 200, 2000, |rng, n| Case {
        w1: random_word(rng, &pentagon(), n),
        ..random(pentagon(), rng, n)
    }),
];

/// Words and groups that defeat one method or another.
pub const AWKWARD: &[(&str, Shape)] = &[
    ("high power", |rng, n| disguised(rng, paper(), [1, 3, -4, 2, 1].repeat(n / 5))),
    ("power of a letter", |rng, n| disguised(rng, paper(), vec![2; n])),
    ("periodic but for one swap", |_, n| dented(paper(), &[1, 2, 3, 4, 3], n)),
    ("the same in a free group", |_, n| dented(Group::free(2).unwrap(), &[1, -2, -2], n)),
    ("Fibonacci", |rng, n| disguised(rng, paper(), fibonacci(&[1, 3], &[4, 2], n))),
    ("commuting runs", |rng, n| disguised(rng, paper(), runs(&[4, 1, -4], n))),
    ("runs in a core", |rng, n| disguised(rng, paper(), runs(&[4, 2, 3, 1, 4, -2], n))),
    ("runs at rank 64", |rng, n| {
        let group = random_group(rng, 64);
        let word = runs(&random_word(rng, &group, 200), n);
        disguised(rng, group, word)
    }),
    ("complete cancellation", |rng, n| {
        let half = random_word(rng, &paper(), n / 2);
        disguised(rng, paper(), [half.clone(), inverse(&half)].concat())
    }),
    ("short core", |rng, n| {
        let mut wrapped = |core: &[i32]| {
            let c = random_word(rng, &paper(), n / 2);
            [&c, core, &inverse(&c)].concat()
        };
        Case { group: paper(), w1: wrapped(&[1, 2, 3]), w2: wrapped(&[3, 1, 2]) }
    }),
    ("F2 x F2", |rng, n| random(Group::from_noncommuting(4, [(1, 2), (3, 4)]).unwrap(), rng, n)),
    ("chain of rank 100", |rng, n| random(chain(100), rng, n)),
    ("free of rank 100000", |rng, n| random(Group::free(HUGE as usize).unwrap(), rng, n)),
    ("nearly free", |rng, n| random(nearly_free(rng), rng, n)),
    ("nearly abelian", |rng, n| random(nearly_abelian(rng), rng, n)),
    ("abelian but for 1000 pairs", |rng, n| {
        random(Group::from_noncommuting(HUGE as usize, few_pairs(rng).take(1000)).unwrap(), rng, n)
    }),
    ("chain of rank 100000", |rng, n| random(chain(HUGE), rng, n)),
    ("5000 factors", |rng, n| {
        random(Group::from_noncommuting(10_000, (1..=5000).map(|g| (g, g + 5000))).unwrap(), rng, n)
    }),
    ("one generator blocks all", |rng, n| {
        let group = Group::from_noncommuting(HUGE as usize, (2..=HUGE).map(|g| (1, g))).unwrap();
        let mut word = random_word(rng, &group, n);
        word.iter_mut().step_by(100).for_each(|letter| *letter = 1);
        disguised(rng, group, word)
    }),
    ("one generator is central", |rng, n| {
        let group = Group::from_commuting(HUGE as usize, (2..=HUGE).map(|g| (1, g))).unwrap();
        let mut word = random_word(rng, &group, n);
        word.iter_mut().step_by(2).for_each(|letter| *letter = 1);
        disguised(rng, group, word)
    }),
    // This one has a tenth of the letters asked for, so that the rank is 100,000 at a million.
    ("chain against its reverse", |_, n| {
        let rank = n as i32 / 10;
        Case { group: chain(rank), w1: (1..=rank).collect(), w2: (1..=rank).rev().collect() }
    }),
];
