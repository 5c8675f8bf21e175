//! Orbits and twisted conjugacy, against brute force, their equations and published counts.

mod naive;

use std::collections::{BTreeMap, BTreeSet};

use fastrand::Rng;
use naive::{Naive, Word, conjugated, inverse, lists, random_word, substituted};
use raag_core::{Error, Group, Homomorphism, OrbitOptions, Result, set_interrupt_check};
use serde_json::{Value, from_value};

fn untwisted() -> OrbitOptions {
    let mut options = OrbitOptions::default();
    options.untwisted = true;
    options
}

/// Each line of a corpus, with its group.
fn corpus(name: &str) -> Vec<(Group, Value)> {
    let text =
        std::fs::read_to_string(format!("{}/../tests/{name}.jsonl", env!("CARGO_MANIFEST_DIR")))
            .unwrap();
    assert!(text.lines().count() > 100);
    let read = |line: &str| {
        let case: Value = serde_json::from_str(line).unwrap();
        let pairs: Vec<(i32, i32)> = from_value(case["commuting"].clone()).unwrap();
        (Group::from_commuting(from_value(case["rank"].clone()).unwrap(), pairs).unwrap(), case)
    };
    text.lines().map(read).collect()
}

/// Checks that a map is an automorphism, knows its inverse, and takes each word to a conjugate of its partner.
fn check_map(f: &Homomorphism, words1: &[Word], words2: &[Word]) -> Result<()> {
    let (group, back) = (f.source(), f.inverse_with_limit(0)?.unwrap());
    assert_eq!(&group.homomorphism(&lists(f.images()), group)?, f);
    if f.images().letters().len() < 2000 {
        assert_eq!(f.then(&back)?, f.power(0)?);
    }
    assert!(
        words1
            .iter()
            .zip(words2)
            .all(|(w1, w2)| group.is_conjugate(&f.image(w1).unwrap(), w2) == Ok(true)),
        "{f:?} {words1:?} {words2:?}"
    );
    Ok(())
}

/// The generators of Aut, and their inverses, less the twists.
fn untwisted_generators(group: &Group) -> Result<Vec<Homomorphism>> {
    let mut all = group.automorphism_generators()?;
    all.retain(|f| {
        f.images()
            .iter()
            .all(|image| image.len() != 2 || group.commutes(image[0], image[1]) == Ok(false))
    });
    Ok(Vec::from_iter(all.into_iter().flat_map(|f| [f.power(-1).unwrap(), f])))
}

fn moved(rng: &mut Rng, generators: &[Homomorphism], words: &[Word], count: usize) -> Vec<Word> {
    (0..count).fold(words.to_vec(), |words, _| {
        let f = &generators[rng.usize(..generators.len())];
        words.iter().map(|word| f.image(word).unwrap()).collect()
    })
}

#[test]
fn the_corpus_of_orbits_gives_its_answers() -> Result<()> {
    for (group, case) in corpus("orbits") {
        let [words1, words2] =
            ["words1", "words2"].map(|field| from_value::<Vec<Word>>(case[field].clone()).unwrap());
        assert_eq!(
            matches!(group.minimise(&words1, &Default::default()), Err(Error::Twist { .. })),
            case["twists"],
            "{case}"
        );
        let (least, f) = group.minimise(&words1, &untwisted())?;
        assert_eq!(least.letters().len(), case["least"], "{case}");
        check_map(&f, &words1, &lists(&least))?;
        let between = group.automorphism_between(&words1, &words2, &untwisted())?;
        assert_eq!(between.is_some(), case["automorphic"], "{case}");
        between.map_or(Ok(()), |f| check_map(&f, &words1, &words2))?;
    }
    Ok(())
}

/// Cooper and Rowland, OEIS A224073.
#[test]
fn the_free_group_of_rank_2_has_its_published_orbits() -> Result<()> {
    let (group, options) = (Group::free(2)?, &OrbitOptions::default());
    for (length, count) in
        [1, 1, 1, 1, 3, 4, 10, 16, 43, 101, 340, 911, 2544].into_iter().enumerate()
    {
        // To save time, one word stands for its images under letters, and only words with one invariant are compared.
        let mut orbits = BTreeMap::<_, Vec<Word>>::new();
        for class in group.classes(length)? {
            let class = class?;
            let images = [[1, 2], [2, 1]]
                .into_iter()
                .flat_map(|[a, b]| [[a, b], [-a, b], [a, -b], [-a, -b]]);
            let is_first = |[a, b]: [i32; 2]| {
                group.class_representative(&substituted(&class, &[vec![a], vec![b]])).unwrap()
                    >= class
            };
            if !images.into_iter().all(is_first)
                || group.minimise(&[&class], options)?.0[0].len() < length
            {
                continue;
            }
            let alike = orbits.entry(fixed_points(&class)).or_default();
            if alike
                .iter()
                .all(|known| group.automorphism_between(&[known], &[&class], options) == Ok(None))
            {
                alike.push(class);
            }
        }
        assert_eq!(orbits.values().map(Vec::len).sum::<usize>(), count, "at length {length}");
    }
    Ok(())
}

/// For how many pairs of permutations of four points a word fixes each number of them. An automorphism keeps that.
fn fixed_points(word: &[i32]) -> [usize; 5] {
    let all = Vec::from_iter(
        (0..256_usize)
            .map(|n| [n & 3, n >> 2 & 3, n >> 4 & 3, n >> 6])
            .filter(|p| (0..4).all(|i| p.contains(&i))),
    );
    let mut counts = [0; 5];
    for pair in all.iter().flat_map(|a| all.iter().map(move |b| [a, b])) {
        let step = |point: usize, &x: &i32| match pair[x.unsigned_abs() as usize - 1] {
            images if x > 0 => images[point],
            images => images.iter().position(|&image| image == point).unwrap(),
        };
        counts[(0..4).filter(|&point| word.iter().fold(point, step) == point).count()] += 1;
    }
    counts
}

#[test]
fn short_tuples_agree_with_a_search_by_the_generators_of_aut() -> Result<()> {
    let (rng, mut answers) = (&mut Rng::with_seed(1), [0; 2]);
    for case in 0..150 {
        let (rank, chance) = (2 + case % 4, rng.f64());
        let group = Naive::random(rng, rank, chance.max(0.2 * (rank as f64 - 3.0))).group();
        let generators = untwisted_generators(&group)?;
        let classes = |words: &[Word]| {
            Vec::from_iter(words.iter().map(|word| group.class_representative(word).unwrap()))
        };
        let words = classes(&Vec::from_iter(
            [&[4][..], &[5], &[2, 3]][case % 3]
                .iter()
                .map(|&length| random_word(rng, rank, length)),
        ));
        // All of the orbit that is joined to the words through tuples that are not much longer.
        let (mut orbit, mut todo) = (BTreeSet::from([words.clone()]), vec![words.clone()]);
        while let Some(tuple) = todo.pop().filter(|_| orbit.len() < 20_000) {
            for f in &generators {
                let next =
                    classes(&Vec::from_iter(tuple.iter().map(|word| f.image(word).unwrap())));
                if next.concat().len() <= words.concat().len() + 2 && orbit.insert(next.clone()) {
                    todo.push(next);
                }
            }
        }
        if !todo.is_empty() {
            continue;
        }
        let least = lists(&group.minimise(&words, &untwisted())?.0);
        assert_eq!(
            orbit.iter().map(|tuple| tuple.concat().len()).min(),
            Some(least.concat().len()),
            "{group:?} {words:?}"
        );
        if let [word] = &words[..] {
            assert_eq!(
                group.is_primitive(word, &untwisted())?,
                orbit.iter().any(|tuple| tuple[0].len() == 1)
            );
        }
        for _ in 0..20 {
            let other = classes(&Vec::from_iter(
                least.iter().map(|word| random_word(rng, rank, word.len())),
            ));
            let f = group.automorphism_between(&words, &other, &untwisted())?;
            assert_eq!(f.is_some(), orbit.contains(&other), "{group:?} {words:?} {other:?}");
            answers[usize::from(f.is_some())] += 1;
        }
    }
    assert!(answers.iter().all(|&count| count > 300), "{answers:?}");
    Ok(())
}

#[test]
fn images_under_random_automorphisms_are_found() -> Result<()> {
    let rng = &mut Rng::with_seed(2);
    for case in 0..3000 {
        let (rank, chance) = (2 + case % 6, [0.0, 0.3, 0.6][rng.usize(..3)]);
        let naive = Naive::random(rng, rank, chance);
        let (group, length) = (naive.group(), [3, 7, 40][rng.usize(..3)]);
        let (generators, used) = (untwisted_generators(&group)?, rng.usize(1..=rank));
        let start = Vec::from_iter(
            (0..rng.usize(1..3)).map(|_| random_word(rng, used, length).repeat(rng.usize(1..3))),
        );
        let (words1, words2) =
            (moved(rng, &generators, &start, 12), moved(rng, &generators, &start, 12));
        let f = group
            .automorphism_between(&words1, &words2, &untwisted())?
            .unwrap_or_else(|| panic!("{group:?} {words1:?} {words2:?}"));
        check_map(&f, &words1, &words2)?;
        // The answer depends on the classes alone.
        let others = Vec::from_iter(
            words1
                .iter()
                .map(|word| conjugated(&naive.respelled(rng, word), &random_word(rng, rank, 3))),
        );
        assert_eq!(group.minimise(&others, &untwisted())?, group.minimise(&words1, &untwisted())?);
        assert!(group.is_primitive(&moved(rng, &generators, &[vec![1]], 20)[0], &untwisted())?);
    }
    Ok(())
}

#[test]
fn long_powers_and_large_ranks_take_few_steps() -> Result<()> {
    let mut options = OrbitOptions::default();
    options.limit = 1000;
    let word = [vec![1], vec![2; 300_000], vec![1], vec![2; 299_999]].concat();
    assert_eq!(Group::free(2)?.minimise(&[&word], &options)?.0.letters().len(), 1);
    let (group, word) = (Group::free(127)?, Word::from_iter((1..=127).flat_map(|g| [g; 3])));
    let other = Word::from_iter(word.iter().map(|g| (g * 5 % 127 + 1) * (1 - g % 2 * 2)));
    check_map(
        &group.automorphism_between(&[&word], &[&other], &Default::default())?.unwrap(),
        &[word],
        &[other],
    )
}

#[test]
fn what_is_not_decided_is_refused() -> Result<()> {
    let (free, mut options) = (Group::free(4)?, OrbitOptions::default());
    let path = Group::from_commuting(3, [(1, 2), (2, 3)])?;
    assert!(matches!(
        path.is_primitive(&[1], &options),
        Err(Error::Twist { generator: 1, by: 2, .. })
    ));
    assert!(matches!(
        free.automorphism_between(&[[1]], &[[1], [2]], &options),
        Err(Error::TupleLengths { .. })
    ));
    assert!(matches!(Group::free(128)?.minimise(&[[1]], &options), Err(Error::OrbitLimit { .. })));
    // These have the same length, and each has many others beside it.
    let squares = [Word::from_iter((1..=4).flat_map(|g| [g, g]))];
    let commutators = [Word::from_iter([1, 3].into_iter().flat_map(|g| [g, g + 1, -g, -g - 1]))];
    assert_eq!(free.automorphism_between(&squares, &commutators, &options)?, None);
    set_interrupt_check(Some(Box::new(|| true)));
    assert_eq!(
        free.automorphism_between(&squares, &commutators, &options),
        Err(Error::Interrupted)
    );
    set_interrupt_check(None);
    options.limit = 100;
    assert!(matches!(
        free.automorphism_between(&squares, &commutators, &options),
        Err(Error::SearchLimit { .. })
    ));

    let free = Group::free(3)?;
    for images in [
        [&[1, 2][..], &[2], &[3]],
        [&[1], &[-1], &[3]],
        [&[1], &[2], &[-1, 3, 1]],
        [&[], &[2], &[3]],
    ] {
        assert!(matches!(
            free.homomorphism(&images, &free)?.twisted_conjugator(&[], &[]),
            Err(Error::NoLetterMap { .. })
        ));
    }
    assert!(matches!(
        free.homomorphism(&[[1], [2], [3]], &path)?.twisted_conjugator(&[], &[]),
        Err(Error::Mismatch { .. })
    ));
    Ok(())
}

fn twisted(f: &Homomorphism, word: &[i32], x: &[i32]) -> Word {
    [&inverse(&substituted(x, &lists(f.images()))), word, x].concat()
}

#[test]
fn the_corpus_of_twisted_pairs_gives_its_answers() -> Result<()> {
    for (group, case) in corpus("twisted") {
        let [images, w1, w2] =
            ["images", "w1", "w2"].map(|field| from_value::<Word>(case[field].clone()).unwrap());
        let f = group.homomorphism(&Vec::from_iter(images.chunks(1)), &group)?;
        let x = f.twisted_conjugator(&w1, &w2)?;
        assert_eq!(x.is_some(), case["conjugate"], "{case}");
        assert!(x.is_none_or(|x| group.equal(&w1, &twisted(&f, &w2, &x)) == Ok(true)), "{case}");
    }
    Ok(())
}

/// A random permutation with signs, and a random graph that it keeps.
fn letter_map(rng: &mut Rng, rank: usize) -> (Naive, Homomorphism) {
    let (mut images, chance) = (Word::from_iter(1..=rank as i32), rng.f64());
    rng.shuffle(&mut images);
    let mut known = BTreeMap::new();
    let naive = Naive::new(rank, |a, b| {
        let (mut pair, commute) = ((a, b), rng.f64() < chance);
        while let std::collections::btree_map::Entry::Vacant(entry) =
            known.entry((pair.0.min(pair.1), pair.0.max(pair.1)))
        {
            entry.insert(commute);
            pair = (images[pair.0 as usize - 1], images[pair.1 as usize - 1]);
        }
        known[&(a, b)]
    });
    let (group, signs) = (naive.group(), rng.u8(..3));
    let images = Vec::from_iter(images.iter().map(|&g| [if rng.u8(..2) < signs { -g } else { g }]));
    (naive, group.homomorphism(&images, &group).unwrap())
}

/// The square of this map keeps the word, but permutes the three letters in its middle.
#[test]
fn a_word_whose_middle_is_permuted_is_twisted_to_one_letter() -> Result<()> {
    let group = Group::from_commuting(4, [(1, 2), (1, 3), (2, 3)])?;
    let f = group.homomorphism(&[[-2], [-3], [-1], [-4]], &group)?;
    let x = f.twisted_conjugator(&[4, 1, 2, 3, 4], &[1])?.unwrap();
    assert!(group.equal(&[4, 1, 2, 3, 4], &twisted(&f, &[1], &x))?);
    Ok(())
}

#[test]
fn twisted_words_are_found_and_every_x_satisfies_its_equation() -> Result<()> {
    let (rng, mut refused) = (&mut Rng::with_seed(3), 0);
    for case in 0..60_000 {
        let (rank, length) = (1 + case % 11, [0, 0, 1, 2, 3, 6, 30][rng.usize(..7)]);
        let (naive, mut f) = letter_map(rng, rank);
        let (group, start) = (&naive.group(), random_word(rng, rank, length));
        if case % 5 == 0 {
            let c = random_word(rng, rank, 3);
            f = group.homomorphism(
                &Vec::from_iter(f.images().iter().map(|image| conjugated(image, &c))),
                group,
            )?;
        }
        let [w1, w2] = [rng.usize(..30), rng.usize(..8)]
            .map(|length| twisted(&f, &start, &random_word(rng, rank, length)));
        let x = f
            .twisted_conjugator(&w1, &w2)?
            .unwrap_or_else(|| panic!("{group:?} {f:?} {w1:?} {w2:?}"));
        assert!(
            group.equal(&w1, &twisted(&f, &w2, &x))? && x == group.normal_form(&x)?,
            "{group:?} {f:?} {w1:?} {w2:?}"
        );
        assert_eq!(f.twisted_conjugator(&w1, &naive.respelled(rng, &w1))?, Some(vec![]));

        let other = random_word(rng, rank, length.min(3));
        match f.twisted_conjugator(&other, &w2)? {
            Some(x) => assert!(
                group.equal(&other, &twisted(&f, &w2, &x))?,
                "{group:?} {f:?} {other:?} {w2:?}"
            ),
            None if rank <= 3 && case % 7 == 0 => {
                assert!(
                    naive
                        .spheres(3)
                        .concat()
                        .iter()
                        .all(|x| !naive.equal(&other, &twisted(&f, &start, x)))
                );
                refused += 1;
            }
            None => {}
        }
    }
    assert!(refused > 300, "{refused} were searched");
    Ok(())
}
