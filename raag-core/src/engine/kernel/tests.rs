//! Every kernel against the definitions, at ranks and lengths around each boundary.

#[path = "../../../tests/naive/mod.rs"]
mod naive;

use naive::{Naive, word_shapes};

use super::*;
use crate::Group;
use crate::engine::letter::{generator_of, signed};

fn encode<L: Letter>(word: &[i32]) -> Buf<L> {
    Buf::collect(word.iter().map(|&x| L::new(generator_of(x) as usize, x < 0))).unwrap()
}

fn decode<L: Letter>(word: &[L]) -> Vec<i32> {
    word.iter().map(|x| signed(x.generator() as u32, x.is_inverted())).collect()
}

/// Large graphs with short lists, in which generators `spacing` apart are partners: a chain, whose
/// lists are narrow; one with wider lists; and its complement.
fn sparse(rank: usize, spacing: usize) -> Vec<Naive> {
    let within = |steps: i32, gap: i32| gap % spacing as i32 == 0 && gap <= steps * spacing as i32;
    vec![
        Naive::new(rank, |a, b| !within(1, b - a)),
        Naive::new(rank, |a, b| !within(3, b - a)),
        Naive::new(rank, |a, b| within(3, b - a)),
    ]
}

/// Runs `check` on every shape of group and word. It says whether the kernel kept its budget, which
/// it must do on many.
fn on_all_shapes(
    ranks: &[usize],
    lengths: &[usize],
    check: impl Fn(&Naive, &Graph, &[i32]) -> bool,
) {
    let mut rng = fastrand::Rng::with_seed(7);
    let (mut finished, mut tried) = (0, 0);
    for &rank in ranks {
        // A word meets few generators of a large graph, so its words use 60 of them, spread out.
        let (used, spacing) = if rank < prefetch::LARGE_RANK { (rank, 1) } else { (60, rank / 60) };
        for naive in
            if spacing == 1 { Naive::shapes(&mut rng, rank) } else { sparse(rank, spacing) }
        {
            let group = Group::from_commuting(rank, naive.commuting.iter().copied()).unwrap();
            for &len in lengths {
                for mut word in word_shapes(&mut rng, used, len) {
                    word.iter_mut().for_each(|letter| *letter *= spacing as i32);
                    finished += usize::from(check(&naive, &group.graph, &word));
                    tried += 1;
                }
            }
        }
    }
    assert!(3 * finished > tried, "finished {finished} of {tried}");
}

/// Runs a kernel on each word from its start, and again with a start that is a normal form already.
fn normalises<L: Letter>(ranks: &[usize], kernel: impl Fn(&Graph, &mut Buf<L>, usize) -> bool) {
    on_all_shapes(ranks, &[0, 1, 15, 16, 17, 40, 63, 64, 643], |naive, graph, word| {
        let expected = naive.normal_form(word);
        let run = |split: usize| {
            let start = naive.normal_form(&word[..split]);
            let mut codes = encode::<L>(&[&start, &word[split..]].concat());
            let finished = kernel(graph, &mut codes, start.len());
            if finished {
                assert_eq!(decode(&codes), expected, "{naive:?} {word:?} from {split}");
            } else {
                assert!(naive.equal(&decode(&codes), word), "{naive:?} {word:?} from {split}");
            }
            finished
        };
        run(0) & run(word.len() / 6)
    });
}

fn peels<L: Letter>(
    ranks: &[usize],
    wants_reduced: bool,
    kernel: impl Fn(&Graph, &mut Buf<L>, &mut Buf<L>) -> bool,
) {
    on_all_shapes(ranks, &[2, 9, 40, 63, 64, 200], |naive, graph, word| {
        let reduced = naive.reduced(word);
        let (mut core, mut peeled) = (
            encode::<L>(if wants_reduced { &reduced } else { word }),
            Buf::with_capacity(word.len()).unwrap(),
        );
        let finished = kernel(graph, &mut core, &mut peeled);
        let (core, peeled) = (decode(&core), decode(&peeled));
        let whole = naive::conjugated(&core, &naive::inverse(&peeled));
        assert!(naive.equal(&whole, word), "{naive:?} {word:?}");
        if finished {
            assert_eq!(whole.len(), reduced.len(), "{naive:?} {word:?}");
            assert_eq!(naive.reduced(&core.repeat(2)).len(), 2 * core.len(), "{naive:?} {word:?}");
        }
        finished
    });
}

/// Names a test that cannot run here, and fails if none may be skipped.
#[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
fn skip(what: &str) {
    eprintln!("SKIPPED {what}");
    assert!(std::env::var_os("RAAG_REQUIRE_HOSTS").is_none_or(|value| value.is_empty()));
}

const SMALL: &[usize] = &[1, 2, 4, 8, 9, 17, 64, 65, 127];
const ANY: &[usize] = &[3, 128, 513, prefetch::LARGE_RANK + 4];

fn by_columns<L: Letter>(graph: &Graph, word: &mut Buf<L>, _done: usize) -> bool {
    columns::reduce(graph, word).and_then(|()| columns::order(graph, word)).is_ok()
}

#[test]
fn lookback_normalises() {
    normalises::<u8>(SMALL, lookback::normalise);
    normalises::<u32>(ANY, lookback::normalise);
}

#[test]
fn heights_normalise() {
    let kernel = |graph: &Graph, word: &mut Buf<u8>, _| heights::normalise(graph, word).is_ok();
    normalises::<u8>(&[1, 2, 16, 17, 32, 33, 64, 65, 127], kernel);
    on_all_shapes(&[2, 17, 33, 65], &[heights::SHORT, 70_000], |_, graph, word| {
        agrees_with_columns(graph, word, kernel)
    });
    // A column is as high as it can be.
    let group = Group::free(2).unwrap();
    for length in heights::SHORT - 1..heights::SHORT + 4 {
        for (letter, last) in [(1, 1), (-1, -1), (-1, 1), (1, -2), (-2, 2)] {
            agrees_with_columns(
                &group.graph,
                &[vec![letter; length - 1], vec![last]].concat(),
                kernel,
            );
        }
    }
}

/// The survivors are gathered by columns from 64 letters a lane on.
#[test]
fn heights_reduce() {
    on_all_shapes(&[3, 16, 17], &[1024, 1025, 2100], |naive, graph, word| {
        let mut codes = encode::<u8>(word);
        heights::reduce(graph, &mut codes).unwrap();
        assert_eq!(codes.len(), naive.reduced(word).len(), "{naive:?} {word:?}");
        assert!(naive.equal(&decode(&codes), word), "{naive:?} {word:?}");
        true
    });
}

#[test]
fn heights_peel() {
    peels::<u8>(&[1, 2, 16, 17, 33, 65, 127], false, |graph, word, peeled| {
        heights::peel(graph, word, peeled).is_ok()
    });
    peels::<u32>(&[128, 256], false, |graph, word, peeled| {
        heights::peel(graph, word, peeled).is_ok()
    });
}

#[test]
fn columns_normalise() {
    normalises::<u8>(SMALL, by_columns);
    normalises::<u32>(ANY, by_columns);
}

#[test]
#[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
fn vectors_normalise() {
    let Some(cpu) = vector::Cpu::detect() else {
        return skip("the vector kernel: this CPU lacks it");
    };
    let kernel = |graph: &Graph, word: &mut Buf<u8>, done| {
        vector::normalise(cpu, graph, word, done).unwrap()
    };
    normalises::<u8>(SMALL, kernel);
    // Words long enough for the lanes are too long for the naive method, so the columns judge them.
    let ranks = [2, 3, 5, 8, 9, 16, 17, 32, 33, 64, 65, 127];
    on_all_shapes(&ranks, &[1023, 1024, 2048, 2600, 9000], |_, graph, word| {
        agrees_with_columns(graph, word, kernel)
    });
    on_all_shapes(&[4, 20], &[140_000], |_, graph, word| agrees_with_columns(graph, word, kernel));
}

fn agrees_with_columns(
    graph: &Graph,
    word: &[i32],
    kernel: impl Fn(&Graph, &mut Buf<u8>, usize) -> bool,
) -> bool {
    let (mut found, mut expected) = (encode::<u8>(word), encode::<u8>(word));
    let finished = kernel(graph, &mut found, 0);
    assert!(by_columns(graph, &mut expected, 0) && (finished || by_columns(graph, &mut found, 0)));
    assert!(found == expected, "rank {}, {} letters", graph.rank(), word.len());
    finished
}

#[test]
fn a_long_wrapper_is_peeled_as_by_the_columns() {
    on_all_shapes(&[2, 3, 5, 16, 20], &[33, 50, 70, 130, 9000], |_, graph, word| {
        for core in [0, 1, 10, 60, 3000] {
            let whole = naive::conjugated(&word[..core.min(word.len())], word);
            let (mut found, mut expected) = (encode::<u8>(&whole), encode::<u8>(&whole));
            let (wrapper, ordered_from) = cyclically_reduce(graph, &mut found, false).unwrap();
            let mut peeled = Buf::with_capacity(whole.len()).unwrap();
            columns::peel(graph, &mut expected, &mut peeled).unwrap();
            let normal = |word: &[u8]| {
                let mut word = word.to_vec();
                columns::order(graph, &mut word).map(|()| word).unwrap()
            };
            assert!(normal(&found) == normal(&expected) && normal(&wrapper) == normal(&peeled));
            let tail = &found[ordered_from.unwrap_or(found.len())..];
            assert!(normal(tail) == tail);
        }
        true
    });
}

#[test]
fn lookback_peels() {
    peels::<u8>(SMALL, true, |graph, word, peeled| {
        lookback::peel(graph, word, peeled).unwrap().is_some()
    });
    peels::<u32>(ANY, true, |graph, word, peeled| {
        lookback::peel(graph, word, peeled).unwrap().is_some()
    });
}

#[test]
fn the_choice_of_kernels_normalises_and_peels() {
    normalises::<u8>(&[1, 2, 7, 8, 16, 17], |graph, word, _| normalise(graph, word).is_ok());
    peels::<u8>(&[1, 2, 7, 8, 16, 17], false, |graph, word, peeled| {
        cyclically_reduce(graph, word, false).map(|(wrapper, _)| *peeled = wrapper).is_ok()
    });
}

#[test]
fn bitboard_peels() {
    peels::<u8>(&[1, 2, 5, 9, 16], false, |graph, word, peeled| {
        bitboard::suits(graph, word).then(|| bitboard::peel(graph, word, peeled)).is_some()
    });
}

#[test]
fn columns_peel() {
    peels::<u8>(SMALL, false, |graph, word, peeled| columns::peel(graph, word, peeled).is_ok());
    peels::<u32>(ANY, false, |graph, word, peeled| columns::peel(graph, word, peeled).is_ok());
}

#[test]
fn byte_columns_read_the_normal_form_of_a_high_power() {
    on_all_shapes(&[1, 2, 5, 7, 8], &[3, 20, 64], |naive, graph, word| {
        let core = naive.core(word).1;
        let (codes, factors) = (encode::<u8>(&core), naive.factors(&core));
        if !byte_columns::suits(graph, &codes) {
            return false;
        }
        let bits = |word: &[i32]| word.iter().fold(0, |set, &x| set | 1 << generator_of(x));
        let all = (0..codes.len()).fold(0, |set, index| set | 1 << index);
        byte_columns::Repetition::with(graph, &codes, all, bits(&core), |repetition| {
            for factor in &factors {
                let (mut period, mut skipped) = (vec![0; factor.len()], 0);
                repetition.read(bits(factor), |_| skipped += 1, &mut period);
                let copies = bits(factor).count_ones() as usize + 2;
                let power = naive.normal_form(&factor.repeat(copies));
                let apex = factor.iter().map(|x| x.abs()).max();
                assert_eq!(power.iter().position(|x| Some(x.abs()) == apex), Some(skipped));
                assert!(power[skipped..].starts_with(&decode(&period)), "{naive:?} {core:?}");
            }
        });
        true
    });
}

#[test]
#[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
fn vectors_find_the_sets_of_a_board_as_the_plain_loop_does() {
    let Some(cpu) = vector::Cpu::detect() else {
        return skip("the vector kernel: this CPU lacks it");
    };
    fn compare<const R: usize>(cpu: vector::Cpu, ranks: &[usize]) {
        on_all_shapes(ranks, &[1, 16, 17, 32, 33, 64], |_, graph, word| {
            if word.len() > bitboard::LENGTH {
                return false;
            }
            let [mut plain, mut wide] = [bitboard::Board::<R>::EMPTY; 2];
            plain.letters[..word.len()].copy_from_slice(&encode(word));
            wide.letters = plain.letters;
            plain.find_sets(graph, word.len());
            vector::find_sets(cpu, graph, &mut wide, word.len());
            let within = |set: u64| set & !u64::MAX.unbounded_shl(word.len() as u32);
            let sets = |board: &bitboard::Board<R>| {
                let blockers =
                    board.letters[..word.len()].iter().map(|&x| within(board.blockers(x)));
                (Vec::from_iter(blockers), board.inverses.map(|pair| pair.map(within)))
            };
            assert_eq!(sets(&plain), sets(&wide), "{word:?}");
            true
        });
    }
    compare::<16>(cpu, &[1, 2, 8, 9, 16]);
    compare::<32>(cpu, &[17, 32]);
    compare::<64>(cpu, &[33, 64]);
}
