//! Conjugacy against brute force on short words, and against its equation on long ones.

mod naive;

use naive::{Naive, Word, conjugated, inverse, random_word, rotated, word_shapes};
use raag_core::{Error, Group, Result};

fn group_of(naive: &Naive) -> Group {
    Group::from_commuting(naive.rank, naive.commuting.iter().copied()).unwrap()
}

#[test]
fn short_words_agree_with_brute_force() -> Result<()> {
    let mut rng = fastrand::Rng::with_seed(2);
    let mut conjugate = 0;
    for case in 0..6000 {
        let (rank, chance, len) = (rng.usize(1..7), rng.f64(), rng.usize(0..9));
        let naive = Naive::random(&mut rng, rank, chance);
        let group = group_of(&naive);
        let w1 = random_word(&mut rng, rank, len).repeat(if len < 5 { rng.usize(1..4) } else { 1 });
        let mut w2 = w1.clone();
        if case % 2 == 0 {
            rng.shuffle(&mut w2);
        }
        let w2 = conjugated(&w2, &random_word(&mut rng, rank, case % 5));
        let w2 = rotated(&w2, rng.usize(..=w2.len()));
        let expected = naive.conjugator(&w1, &w2);
        conjugate += usize::from(expected.is_some());
        assert_eq!(group.conjugator(&w1, &w2)?, expected, "{naive:?} {w1:?} {w2:?}");
        assert_eq!(group.is_conjugate(&w1, &w2)?, expected.is_some());
        assert_eq!(group.equal(&w1, &w2)?, naive.equal(&w1, &w2));
        assert_eq!(group.is_identity(&w1)?, naive.equal(&w1, &[]));
        assert_eq!(group.class_representative(&w1)?, naive.representative(&w1), "{naive:?} {w1:?}");
    }
    assert!((3000..5800).contains(&conjugate), "{conjugate} pairs were conjugate");
    Ok(())
}

/// Short words have two methods of their own, and dense groups one. Letters that cancel send the same
/// elements through the second, and with many more generators through the general one.
#[test]
fn answers_do_not_change_when_words_are_padded() -> Result<()> {
    let mut rng = fastrand::Rng::with_seed(6);
    let padded = |word: &[i32]| [word, &[1, -1].repeat(32)].concat();
    let widened = |word: &[i32]| -> Word {
        word.iter().copied().chain((1..=260).flat_map(|g| [g, -g])).collect()
    };
    let (mut conjugate, cases) = (0, 20_000);
    for case in 0..cases {
        let (rank, chance) = (
            rng.usize(2..=if case % 50 == 0 { 256 } else { [8, 16, 16, 70][case % 4] }),
            rng.f64(),
        );
        let naive = match case % 7 {
            0 => Naive::new(rank, |a, b| b - a > 1),
            _ => Naive::random(&mut rng, rank, chance),
        };
        let group = group_of(&naive);
        let (exponent, len) = ([1, 1, 2, 3, 4, 16][rng.usize(..6)], rng.usize(..=80).min(64));
        let mut w1 = random_word(&mut rng, rank, len / exponent).repeat(exponent);
        if case % 3 == 0 {
            w1.iter_mut().for_each(|letter| *letter = letter.abs());
        }
        // Swaps of commuting letters between rotations reach far round the class. Others leave it.
        let mut w2 = w1.clone();
        for _ in 0..rng.usize(..200).min(w1.len().pow(2) / 2) {
            w2 = rotated(&w2, rng.usize(..w2.len()));
            if naive.swaps(w2[0], w2[1]) || rng.u8(..) == 0 {
                w2.swap(0, 1);
            }
        }
        let wrapper = rng.usize(..=(64 - w2.len()) / 2);
        let w2 = conjugated(&w2, &random_word(&mut rng, rank, wrapper));
        let x = group.conjugator(&w1, &w2)?;
        assert_eq!(x, group.conjugator(&padded(&w1), &padded(&w2))?, "{naive:?} {w1:?} {w2:?}");
        let wide = Group::from_commuting(260, naive.commuting.iter().copied())?;
        assert_eq!(x, wide.conjugator(&widened(&w1), &widened(&w2))?, "{naive:?} {w1:?} {w2:?}");
        assert_eq!(group.is_conjugate(&w1, &w2)?, x.is_some());
        assert_eq!(group.class_representative(&w2)?, group.class_representative(&padded(&w2))?);
        conjugate += usize::from(x.is_some());
    }
    assert!((cases / 2..cases * 19 / 20).contains(&conjugate), "{conjugate} pairs were conjugate");
    Ok(())
}

/// Heights wrap round in long words, and change their width at 2¹⁵ letters.
#[test]
fn long_words_in_dense_groups_have_the_general_answers() -> Result<()> {
    let mut rng = fastrand::Rng::with_seed(9);
    for rank in [4, 16, 33, 127, 200] {
        let naive = Naive::random(&mut rng, rank, 0.8);
        let (group, wide) =
            (group_of(&naive), Group::from_commuting(260, naive.commuting.iter().copied())?);
        let widened = |word: &[i32]| -> Word {
            word.iter().copied().chain((1..=260).flat_map(|g| [g, -g])).collect()
        };
        for w1 in [120, 21_800, 32_766, 70_000].map(|len| word_shapes(&mut rng, rank, len)).concat()
        {
            let wrapper =
                random_word(&mut rng, rank, if w1.len() == 32_766 { 0 } else { w1.len() / 4 });
            let mut w2 = conjugated(&rotated(&w1, rng.usize(..=w1.len())), &wrapper);
            for _ in 0..2 {
                assert_eq!(
                    group.conjugator(&w1, &w2)?,
                    wide.conjugator(&widened(&w1), &widened(&w2))?,
                    "{naive:?}"
                );
                let middle = w2.len() / 2;
                w2[middle..][..3].reverse();
            }
        }
    }
    Ok(())
}

#[test]
fn a_product_of_normal_forms_is_the_normal_form_of_the_product() -> Result<()> {
    let mut rng = fastrand::Rng::with_seed(10);
    for rank in [2, 5, 12, 40] {
        for naive in Naive::shapes(&mut rng, rank) {
            let group = group_of(&naive);
            let words = [3, 2500].map(|len| word_shapes(&mut rng, rank, len)).concat();
            for left in &words {
                // The second word undoes some of the first.
                let (kept, right) = (
                    left.len().saturating_sub(rng.usize(..1 << rng.clone().u32(..12))),
                    &words[rng.usize(..words.len())],
                );
                let (w1, w2) = (
                    group.normal_form(left)?,
                    group.normal_form(&[&inverse(&left[kept..]), &right[..]].concat())?,
                );
                let product = group.normal_form(&[&left[..kept], right].concat())?;
                assert_eq!(
                    group.product_of_normal_forms(&w1, &w2)?,
                    product,
                    "{naive:?} {w1:?} {w2:?}"
                );
                assert!(group.equal(
                    &group.product_of_normal_forms(left, right)?,
                    &[&left[..], right].concat()
                )?);
            }
        }
    }
    Ok(())
}

#[test]
fn half_a_root_either_way_is_decided_as_defined() -> Result<()> {
    let mut rng = fastrand::Rng::with_seed(3);
    for _ in 0..1500 {
        let rank = rng.usize(2..7);
        let naive = Naive::random(&mut rng, rank, 0.5);
        let len = rng.usize(2..6);
        let a = random_word(&mut rng, rank, len);
        let mut b: Word = a.iter().map(|&x| if rng.u8(..4) == 0 { -x } else { x }).collect();
        rng.shuffle(&mut b);
        let (w1, w2) = ([&a[..], &b].concat(), [&b[..], &a].concat());
        assert_eq!(
            group_of(&naive).conjugator(&w1, &w2)?,
            naive.conjugator(&w1, &w2),
            "{naive:?} {w1:?}"
        );
    }
    Ok(())
}

#[test]
fn long_words_satisfy_the_equation() -> Result<()> {
    let mut rng = fastrand::Rng::with_seed(4);
    for rank in [2, 5, 16, 17, 64, 127, 128, 255, 600] {
        for naive in Naive::shapes(&mut rng, rank) {
            let group = group_of(&naive);
            for w1 in [30, 700].map(|len| word_shapes(&mut rng, rank, len)).concat() {
                let turned = rotated(&w1, rng.usize(..=w1.len()));
                let w2 = conjugated(&turned, &random_word(&mut rng, rank, w1.len() / 4));
                let x = group.conjugator(&w1, &w2)?.expect("conjugate by construction");
                assert!(naive.equal(&w1, &conjugated(&w2, &x)), "{naive:?} {w1:?} {w2:?}");
                assert_eq!(x, naive.normal_form(&x));
                let (v1, v2) = (naive.respelled(&mut rng, &w1), naive.respelled(&mut rng, &w2));
                assert_eq!(group.conjugator(&v2, &v1)?, Some(group.normal_form(&inverse(&x))?));
                assert_eq!(group.conjugator(&w1, &v1)?, Some(vec![]));
                assert_eq!(group.class_representative(&w1)?, group.class_representative(&v2)?);
            }
        }
    }
    Ok(())
}

/// Deleting all generators but two that do not commute maps onto a free group, where conjugate
/// cores are rotations. A swap that changes that image is a near miss: same letters, not conjugate.
#[test]
fn near_misses_are_told_apart() -> Result<()> {
    let mut rng = fastrand::Rng::with_seed(5);
    let mut misses = 0;
    for rank in [2, 5, 16, 17, 64, 127, 128, 600] {
        for naive in Naive::shapes(&mut rng, rank) {
            let group = group_of(&naive);
            for w1 in word_shapes(&mut rng, rank, 1500) {
                let w1 = group.normal_form(&w1)?;
                let places = (1..w1.len()).filter(|&i| !naive.swaps(w1[i - 1], w1[i]));
                let Some(i) = rng.choice(places.collect::<Vec<_>>()) else { continue };
                let mut w2 = w1.clone();
                w2.swap(i - 1, i);
                let image = |word: &Word| {
                    let kept = |x: &&i32| [w1[i - 1].abs(), w1[i].abs()].contains(&x.abs());
                    let mut image =
                        naive.reduced(&word.iter().filter(kept).copied().collect::<Word>());
                    while image.len() > 1 && image[0] == -image[image.len() - 1] {
                        image = image[1..image.len() - 1].to_vec();
                    }
                    image
                };
                let (a, b) = (image(&w1), image(&w2));
                if (0..=a.len()).all(|k| rotated(&a, k) != b) {
                    misses += 1;
                    let w2 = rotated(&w2, rng.usize(..w2.len()));
                    assert_eq!(group.conjugator(&w1, &w2)?, None, "{naive:?} {w1:?} {w2:?}");
                    assert_ne!(group.class_representative(&w1)?, group.class_representative(&w2)?);
                }
            }
        }
    }
    assert!(misses > 150, "{misses} near misses");
    Ok(())
}

#[test]
fn answers_do_not_depend_on_unused_generators() -> Result<()> {
    let mut rng = fastrand::Rng::with_seed(6);
    let spread = |word: &[i32]| -> Word { word.iter().map(|x| x * 701).collect() };
    for rank in [3, 20, 140] {
        for naive in Naive::shapes(&mut rng, rank) {
            let small = group_of(&naive);
            let apart = |(a, b): (i32, i32)| (a * 701, b * 701);
            let nearly_free = Group::from_commuting(100_000, small.commuting_pairs().map(apart))?;
            let nearly_abelian =
                Group::from_noncommuting(100_000, small.noncommuting_pairs().map(apart))?;
            for w1 in [12, 900].map(|len| word_shapes(&mut rng, rank, len)).concat() {
                let w2 = rotated(&w1, w1.len() / 3);
                let x = small.conjugator(&w1, &w2)?.map(|x| spread(&x));
                for large in [&nearly_free, &nearly_abelian] {
                    assert_eq!(large.conjugator(&spread(&w1), &spread(&w2))?, x);
                }
            }
        }
    }
    Ok(())
}

#[test]
fn ten_million_letters() -> Result<()> {
    let mut rng = fastrand::Rng::with_seed(8);
    for group in [Group::from_commuting(4, [(1, 4), (2, 3), (2, 4)])?, Group::free(100_000)?] {
        let w1 = random_word(&mut rng, group.rank(), 10_000_000);
        let mut w2 = rotated(&w1, 3_333_333);
        let x = group.conjugator(&w1, &w2)?.expect("a rotation is a conjugate");
        assert!(group.equal(&w1, &conjugated(&w2, &x))?);
        w2[5_000_000] *= -1;
        assert!(!group.is_conjugate(&w1, &w2)?);
    }
    Ok(())
}

#[test]
fn a_conjugator_may_be_far_longer_than_its_words() -> Result<()> {
    let case = |n: i32| {
        let chain = Group::from_noncommuting(n as usize, (1..n).map(|g| (g, g + 1))).unwrap();
        (chain, (1..=n).collect::<Word>(), (1..=n).rev().collect::<Word>())
    };
    let (chain, up, down) = case(400);
    let x = chain.conjugator(&up, &down)?.unwrap();
    assert_eq!(x.len(), 400 * 400 / 4);
    assert!(chain.equal(&up, &conjugated(&down, &x))?);

    let (chain, up, down) = case(100_000);
    assert!(chain.is_conjugate(&up, &down)?);
    let refusal = chain.conjugator(&up, &down);
    assert!(matches!(refusal, Err(Error::AnswerLimit { size: 2_500_000_000, .. })), "{refusal:?}");
    Ok(())
}
