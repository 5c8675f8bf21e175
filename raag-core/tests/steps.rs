//! The public steps against the paper's procedure, and composed against the fast path.

mod naive;

use naive::{Naive, Word, conjugated, inverse, random_word, rotated};
use raag_core::{Apex, Error, Group, Piling, Result, column_support, cyclic_permutation};

fn random_case(rng: &mut fastrand::Rng) -> (Naive, Group, Word) {
    let (rank, chance, len) = (rng.usize(1..12), rng.f64(), rng.usize(0..30));
    let naive = Naive::random(rng, rank, chance);
    let group = Group::from_commuting(rank, naive.commuting.iter().copied()).unwrap();
    (naive, group, random_word(rng, rank, len))
}

#[test]
fn pilings_match_their_definitions() -> Result<()> {
    let mut rng = fastrand::Rng::with_seed(1);
    for _ in 0..2000 {
        let (naive, group, word) = random_case(&mut rng);
        let (piling, columns) = (group.piling(&word)?, naive.columns(&word));
        assert_eq!(piling.columns()?, columns);
        assert_eq!(piling.bead_count(), columns.concat().len() as u64);
        assert_eq!(group.piling_from_columns(&columns)?, piling);
        assert_eq!(column_support(&columns)?, piling.support()?);
        assert_eq!(piling.inverse()?.normal_form(), naive.normal_form(&inverse(&word)));
        assert_eq!(piling.product(&piling)?.normal_form(), naive.normal_form(&word.repeat(2)));
        assert_eq!(group.power(&word, -3)?, naive.normal_form(&inverse(&word).repeat(3)));
        let ((core, c), expected) = (piling.cyclically_reduce()?, naive.core(&word));
        assert_eq!(c, naive.normal_form(&expected.0));
        assert_eq!(core.normal_form(), naive.normal_form(&expected.1));
        let factors = piling.factors()?;
        assert!(factors.iter().map(Piling::normal_form).eq(&naive.factors(piling.normal_form())));
        assert!(piling.components()?.iter().eq(factors.iter().map(|f| f.support().unwrap())));
    }
    Ok(())
}

#[test]
fn changed_columns_are_refused_or_exact() {
    let mut rng = fastrand::Rng::with_seed(2);
    let mut accepted = 0;
    for _ in 0..5000 {
        let (naive, group, word) = random_case(&mut rng);
        let mut columns = naive.columns(&word);
        let column = &mut columns[rng.usize(..naive.rank)];
        let index = rng.usize(..=column.len());
        match rng.u8(..4) {
            0 if index < column.len() => column[index] = rng.i8(-1..=1),
            1 if index < column.len() => drop(column.remove(index)),
            2 => column.rotate_left(index),
            _ => column.insert(index, rng.i8(-1..=1)),
        }
        match group.piling_from_columns(&columns) {
            Ok(piling) => {
                accepted += 1;
                assert_eq!(naive.columns(piling.normal_form()), columns);
            }
            Err(error) => assert!(matches!(error, Error::NoPiling { .. }), "{error}"),
        }
    }
    assert!((500..4000).contains(&accepted), "{accepted} were accepted");
}

/// The first apex letter and all above it go to the second word.
fn decomposed(naive: &Naive, word: &[i32], apex: i32) -> (Word, Word) {
    let (mut p0, mut p1) = (Word::new(), Word::new());
    for &x in word {
        if x.abs() == apex || p1.iter().any(|&y| !naive.swaps(x, y)) {
            p1.push(x)
        } else {
            p0.push(x)
        }
    }
    (p0, p1)
}

#[test]
fn a_pyramid_is_what_repeated_decomposition_gives() -> Result<()> {
    let mut rng = fastrand::Rng::with_seed(3);
    for _ in 0..2000 {
        let (naive, group, word) = random_case(&mut rng);
        for factor in group.piling(&word)?.cyclically_reduce()?.0.factors()? {
            let support = factor.support()?;
            let any = support[rng.usize(..support.len())];
            let choices =
                [(Apex::Smallest, support[0]), (Apex::Largest, support[support.len() - 1])];
            for (apex, generator) in choices.into_iter().chain([(Apex::Generator(any), any)]) {
                let (mut p0, mut p1) = decomposed(&naive, factor.normal_form(), generator);
                assert_eq!(
                    factor.pyramidal_decomposition(apex)?,
                    (group.piling(&p0)?, group.piling(&p1)?)
                );
                let mut c = Word::new();
                while !p0.is_empty() {
                    c.extend(&p0);
                    (p0, p1) = decomposed(&naive, &[p1, p0].concat(), generator);
                }
                assert_eq!(factor.pyramid(apex)?, (group.piling(&p1)?, naive.normal_form(&c)));
            }
        }
    }
    Ok(())
}

/// The paper's algorithm, from the public steps.
fn by_steps(group: &Group, w1: &[i32], w2: &[i32]) -> Result<Option<Word>> {
    let (core1, c1) = group.piling(w1)?.cyclically_reduce()?;
    let (core2, mut x) = group.piling(w2)?.cyclically_reduce()?;
    if core1.components()? != core2.components()? {
        return Ok(None);
    }
    for (f1, f2) in core1.factors()?.iter().zip(core2.factors()?) {
        let ((p1, d1), (p2, d2)) = (f1.pyramid(Apex::Largest)?, f2.pyramid(Apex::Largest)?);
        let Some(k) = cyclic_permutation(p2.normal_form(), p1.normal_form()) else {
            return Ok(None);
        };
        x.extend([&d2, &p2.normal_form()[..k], &inverse(&d1)].concat());
    }
    Ok(Some([x, inverse(&c1)].concat()))
}

#[test]
fn the_steps_composed_agree_with_the_fast_path() -> Result<()> {
    let mut rng = fastrand::Rng::with_seed(4);
    let mut conjugate = 0;
    for _ in 0..4000 {
        let (naive, group, w1) = random_case(&mut rng);
        let mut w2 = rotated(&w1, rng.usize(..=w1.len()));
        if w2.len() > 1 {
            w2.swap(0, 1);
        }
        let x = by_steps(&group, &w1, &w2)?;
        assert_eq!(x.is_some(), group.is_conjugate(&w1, &w2)?);
        if let (Some(x), Some(fast)) = (x, group.conjugator(&w1, &w2)?) {
            conjugate += 1;
            assert!(naive.equal(&conjugated(&w2, &x), &conjugated(&w2, &fast)));
        }
    }
    assert!((1000..3500).contains(&conjugate), "{conjugate} pairs were conjugate");
    Ok(())
}

#[test]
fn cyclic_permutation_finds_the_shortest_prefix() {
    let mut rng = fastrand::Rng::with_seed(5);
    for _ in 0..10_000 {
        let block: Word = (0..rng.usize(0..12)).map(|_| rng.i32(1..3)).collect();
        let mut w = block.repeat(rng.usize(1..80));
        w.extend((0..rng.usize(0..3).pow(rng.u32(1..8))).map(|_| rng.i32(1..3)));
        let mut v = rotated(&w, rng.usize(..=w.len()));
        if !v.is_empty() && rng.bool() {
            let (i, j) = (rng.usize(..v.len()), rng.usize(..v.len()));
            v.swap(i, j);
        }
        let expected = (0..=w.len()).find(|&k| w[k..].iter().chain(&w[..k]).eq(&v));
        assert_eq!(cyclic_permutation(&w, &v), expected, "{w:?} {v:?}");
    }
}

#[test]
fn misuse_gets_a_clear_error() -> Result<()> {
    let group = Group::from_commuting(4, [(1, 4), (2, 3), (2, 4)])?;
    let split = group.piling(&[2, 3, -4])?;
    assert!(matches!(split.pyramid(Apex::Smallest), Err(Error::Split { first: 2, second: 3, .. })));
    assert!(matches!(split.pyramidal_decomposition(Apex::Largest), Err(Error::Split { .. })));
    let wrapped = group.piling(&[-1, 2, 1])?;
    assert!(matches!(
        wrapped.pyramid(Apex::Largest),
        Err(Error::NotCyclicallyReduced { letter: -1, .. })
    ));
    assert!(matches!(wrapped.pyramid(Apex::Generator(3)), Err(Error::Apex { apex: 3, .. })));
    assert!(matches!(wrapped.pyramid(Apex::Generator(0)), Err(Error::Generator { .. })));
    assert_eq!(split.product(&Group::free(4)?.piling(&[1])?), Err(Error::GroupMismatch));
    assert!(matches!(
        group.piling_from_columns(&[[1]]),
        Err(Error::ColumnCount { columns: 1, .. })
    ));
    assert!(matches!(
        column_support(&[[0, 1], [0, 2]]),
        Err(Error::Bead { index: 1, column: 2, .. })
    ));
    let empty = group.piling(&[])?;
    assert_eq!(empty.pyramid(Apex::Largest)?, (empty.clone(), vec![]));
    assert!(matches!(
        Group::free(1_000_000)?.piling(&[1; 3000])?.columns(),
        Err(Error::AnswerLimit { .. })
    ));
    Ok(())
}
