//! Generators of finite order, against brute force, equations and known counts.

mod naive;

use std::collections::BTreeSet;

use fastrand::Rng;
use naive::products::Product;
use naive::{Naive, Word, conjugated, inverse, lists, random_word, rotated, word_shapes};
use raag_core::text::{NamedGroup, parse_presentation};
use raag_core::{BigUint, Error, Group, Result, draw};
use serde_json::{Value, from_value, json};

/// Runs `check` in so many small groups.
fn in_small_groups(
    seed: u64,
    count: usize,
    check: impl Fn(&mut Rng, &Product, &Group) -> Result<()>,
) -> Result<()> {
    let rng = &mut Rng::with_seed(seed);
    (0..count).try_for_each(|case| {
        let product = Product::random(rng, 2 + case % 4);
        check(rng, &product, &product.group())
    })
}

fn some_word(rng: &mut Rng, group: &Group, most: usize) -> Word {
    let length = rng.usize(..=most);
    random_word(rng, group.rank(), length)
}

fn small(counts: Vec<BigUint>) -> Vec<usize> {
    counts.into_iter().map(|count| count.try_into().unwrap()).collect()
}

fn pentagon() -> Result<Group> {
    Group::from_commuting(5, (1..=5).map(|g| (g, g % 5 + 1)))?.with_orders(&[2; 5])
}

#[test]
fn the_corpus_gives_its_answers() -> Result<(), Box<dyn std::error::Error>> {
    let corpus =
        std::fs::read_to_string(concat!(env!("CARGO_MANIFEST_DIR"), "/../tests/torsion.jsonl"))?;
    assert!(corpus.lines().count() > 400);
    for line in corpus.lines() {
        let case: Value = serde_json::from_str(line)?;
        let w = |field: &str| from_value::<Word>(case[field].clone()).unwrap();
        let ws = |field: &str| from_value::<Vec<Word>>(case[field].clone()).unwrap();
        let pairs = ws("commuting").into_iter().map(|pair| (pair[0], pair[1]));
        let group = Group::from_commuting(from_value(case["rank"].clone())?, pairs)?
            .with_orders(&w("orders"))?;
        let found = match case["kind"].as_str().unwrap() {
            "pair" => json!({
                "conjugate": group.conjugator(&w("w1"), &w("w2"))?.is_some(),
                "normal_form": group.normal_form(&w("w1"))?,
                "representative": group.class_representative(&w("w1"))?,
                "order": group.order(&w("w1"))?.map(|order| small(vec![order])[0]),
            }),
            "tuples" => {
                json!({"conjugate": group.simultaneous_conjugator(&ws("words1"), &ws("words2"))?.is_some()})
            }
            "subgroup" => {
                let (subgroup, asked) = (
                    group.subgroup(&ws("generators"))?,
                    from_value::<Vec<(Word, bool)>>(case["contains"].clone())?,
                );
                let answers = Vec::from_iter(
                    asked.iter().map(|(word, _)| (word, subgroup.contains(word).unwrap())),
                );
                json!({"index": subgroup.index(), "contains": answers})
            }
            _ => {
                json!({"elements": small(group.growth(4)?), "classes": small(group.conjugacy_growth(4)?)})
            }
        };
        found
            .as_object()
            .unwrap()
            .iter()
            .for_each(|(field, value)| assert_eq!(value, &case[field], "{field} of {line}"));
    }
    Ok(())
}

#[test]
fn words_agree_with_brute_force() -> Result<()> {
    in_small_groups(1, 4000, |rng, product, group| {
        let w1 = some_word(rng, group, 6).repeat(rng.usize(1..3));
        let (mut w2, about) = (w1.clone(), format!("{product:?} {w1:?}"));
        if rng.bool() {
            rng.shuffle(&mut w2);
        }
        let w2 = conjugated(&w2, &some_word(rng, group, 4));
        let (normal, class) = (product.normal_form(&w1), product.shortest_conjugates(&w1));
        assert_eq!(group.normal_form(&w1)?, normal, "{about}");
        assert_eq!(group.equal(&w1, &w2)?, normal == product.normal_form(&w2));
        assert_eq!(group.is_identity(&w1)?, normal.is_empty());

        let (core, wrapper) = group.cyclically_reduce(&w1)?;
        assert!(
            class.contains(&core)
                && product.normal_form(&conjugated(&core, &inverse(&wrapper))) == normal,
            "{about}"
        );
        assert_eq!((core, product.normal_form(&wrapper)), group.cyclically_reduce(&normal)?);

        let (x, are_conjugate) =
            (group.conjugator(&w1, &w2)?, class == product.shortest_conjugates(&w2));
        assert_eq!(
            (x.is_some(), group.is_conjugate(&w1, &w2)?),
            (are_conjugate, are_conjugate),
            "{about} {w2:?}"
        );
        assert_eq!(
            group.conjugator(&w2, &w1)?,
            x.as_ref().map(|x| product.normal_form(&inverse(x))),
            "{about} {w2:?}"
        );
        assert!(
            x.is_none_or(|x| product.normal_form(&conjugated(&w2, &x)) == normal),
            "{about} {w2:?}"
        );
        assert_eq!(group.conjugator(&w1, &normal)?, Some(vec![]));
        let representative = group.class_representative(&w1)?;
        assert!(
            class.contains(&representative)
                && (representative == group.class_representative(&w2)?) == are_conjugate
        );

        let n = rng.usize(..7);
        assert_eq!(
            group.power(&w1, -(n as i64))?,
            product.normal_form(&inverse(&w1).repeat(n)),
            "{about}"
        );
        let powers = std::iter::successors(Some(normal.clone()), |power| {
            Some(product.normal_form(&[&power[..], &normal].concat()))
        });
        let order =
            powers.take_while(|power| power.len() < 40).take(60).position(|power| power.is_empty());
        assert_eq!(group.order(&w1)?, order.map(|place| BigUint::from(place + 1)), "{about}");
        Ok(())
    })
}

#[test]
fn roots_and_centralisers_miss_nothing_in_a_ball() -> Result<()> {
    in_small_groups(2, 200, |rng, product, group| {
        let ball = product.spheres(3).concat();
        for _ in 0..10 {
            let (base, k) = (&ball[rng.usize(..ball.len())], rng.usize(1..7));
            let word = product.normal_form(&conjugated(&base.repeat(k), &some_word(rng, group, 2)));
            let (root, exponent) = group.root(&word)?;
            match group.order(&word)? {
                Some(_) => assert_eq!((&root, exponent), (&word, 0)),
                None => assert!(
                    exponent >= k && product.normal_form(&root.repeat(exponent)) == word,
                    "{product:?} {word:?}"
                ),
            }
            let mut words = vec![word, ball[rng.usize(..ball.len())].clone()];
            assert_eq!(
                group.centraliser(&words[0])?,
                group.common_centraliser(&words[..1])?,
                "{product:?} {words:?}"
            );
            words.truncate(rng.usize(1..3));
            let generators = lists(&group.common_centraliser(&words)?);
            let (commutes, centraliser) = (
                |z: &Word| words.iter().all(|w| product.commute(z, w)),
                group.subgroup(&generators)?,
            );
            assert!(generators.iter().all(commutes), "{product:?} {words:?}");
            assert!(
                ball.iter().all(|z| centraliser.contains(z) == Ok(commutes(z))),
                "{product:?} {words:?}"
            );
        }
        Ok(())
    })
}

#[test]
fn long_words_satisfy_their_equations_in_every_shape_of_group() -> Result<()> {
    let rng = &mut Rng::with_seed(3);
    for rank in [2, 5, 17, 65, 130, 600] {
        for artin in Naive::shapes(rng, rank) {
            let product = Product { artin, ..Product::random(rng, rank) };
            let group = product.group();
            // A generator of order 3 sends the same words through the piling of syllables.
            let other = group.direct_product(&Group::free(1)?.with_orders(&[3])?)?;
            let padded = |word: &[i32]| [word, &[rank as i32 + 1; 3]].concat();
            for w1 in [150, 12_000].map(|length| word_shapes(rng, rank, length)).concat() {
                let w2 = conjugated(
                    &rotated(&w1, rng.usize(..=w1.len())),
                    &random_word(rng, rank, w1.len() / 2),
                );
                let (x, normal) = (
                    group.conjugator(&w1, &w2)?.expect("conjugate by construction"),
                    group.normal_form(&w1)?,
                );
                assert!(w1.len() > 400 || normal == product.normal_form(&w1), "{product:?} {w1:?}");
                assert_eq!(other.normal_form(&padded(&conjugated(&w2, &x)))?, normal);
                assert_eq!(other.conjugator(&padded(&w1), &padded(&w2))?, Some(x));
                assert_eq!(other.cyclically_reduce(&padded(&w2))?, group.cyclically_reduce(&w2)?);
                assert_eq!(group.class_representative(&w1)?, group.class_representative(&w2)?);
                let (start, end) = w1.split_at(w1.len() / 2);
                assert_eq!(
                    group.product_of_normal_forms(
                        &group.normal_form(start)?,
                        &group.normal_form(end)?
                    )?,
                    normal
                );
            }
        }
    }
    Ok(())
}

#[test]
fn huge_orders_cost_nothing() -> Result<()> {
    let n = i32::MAX;
    let group = Group::free_abelian(4)?.with_orders(&[n, n - 1, n - 2, 0])?;
    let product = [n, n - 1, n - 2].map(|order| BigUint::from(order as u32)).into_iter().product();
    assert_eq!(group.order(&[1, 2, 3])?, Some(product));
    assert_eq!(group.power(&[1, 2], i64::from(n) * i64::from(n - 1) - 2)?, [-1, -1, -2, -2]);
    assert!(matches!(group.power(&[1, 4], i64::MIN), Err(Error::AnswerLimit { .. })));
    assert_eq!(group.root(&[1, 1, 1, 1, 4, 4])?, (vec![1, 1, 4], 2));
    assert_eq!(group.growth(3)?, Group::free_abelian(4)?.growth(3)?);
    assert_eq!(group.random_element(1000, 1)?.len(), 1000);
    let cyclic = Group::free(1)?.with_orders(&[n - 1])?.subgroup(&[[1; 20]])?;
    assert_eq!((cyclic.index(), cyclic.contains(&[1, 1])?), (Some(2), true));
    assert_eq!(group.subgroup(&[[4]]), Err(Error::IndexLimit));
    Ok(())
}

/// An x is checked before it is given, so only a wrong "no" is possible. The words share parts, so that
/// their lines run together and part again.
#[test]
fn conjugate_tuples_are_found() -> Result<()> {
    in_small_groups(4, 60_000, |rng, product, group| {
        let parts = [4, 3, 2].map(|most| some_word(rng, group, most));
        let made_of_parts = |rng: &mut Rng| -> Word {
            let part = |rng: &mut Rng| match rng.usize(..5) {
                0 => inverse(&parts[0]),
                index @ 1..=3 => parts[index - 1].clone(),
                _ => parts[0][..rng.usize(..=parts[0].len())].to_vec(),
            };
            (0..rng.usize(..5)).flat_map(|_| part(rng)).collect()
        };
        let mut words2 = vec![parts[0].clone()];
        (0..rng.usize(1..4))
            .for_each(|_| words2.push(conjugated(&made_of_parts(rng), &made_of_parts(rng))));
        let x = [made_of_parts(rng), some_word(rng, group, 2)].concat();
        let words1 = Vec::from_iter(words2.iter().map(|word| conjugated(word, &x)));
        let x = group
            .simultaneous_conjugator(&words1, &words2)?
            .unwrap_or_else(|| panic!("{product:?} {words2:?} {x:?}"));
        assert!(
            words1
                .iter()
                .zip(&words2)
                .all(|(w1, w2)| group.equal(w1, &conjugated(w2, &x)) == Ok(true))
        );
        assert_eq!(group.simultaneous_conjugator(&words2, &words1)?, Some(group.power(&x, -1)?));
        Ok(())
    })
}

#[test]
fn listing_counting_and_sampling_agree_with_brute_force() -> Result<()> {
    in_small_groups(5, 120, |rng, product, group| {
        let radius = [0, 0, 7, 5, 4, 3][group.rank()];
        let (spheres, mut classes) = (product.spheres(radius), Vec::new());
        for (length, sphere) in spheres.iter().enumerate() {
            assert_eq!(
                &group.elements(length)?.collect::<Result<Vec<_>>>()?,
                sphere,
                "{product:?}"
            );
            let all =
                BTreeSet::from_iter(sphere.iter().map(|word| product.shortest_conjugates(word)));
            let own =
                Vec::from_iter(all.iter().filter(|class| class.first().unwrap().len() == length));
            let listed = group.classes(length)?.collect::<Result<Vec<_>>>()?;
            assert!(
                listed.len() == own.len()
                    && own.iter().all(|class| listed.iter().any(|w| class.contains(w))),
                "{product:?}"
            );
            let offsets = Vec::from_iter((0..=sphere.len()).map(|index| index * length));
            assert_eq!(group.classify(&sphere.concat(), &offsets, 1)?.1.len(), all.len());
            classes.push(own.len());
        }
        assert_eq!(
            small(group.growth(radius)?),
            Vec::from_iter(spheres.iter().map(Vec::len)),
            "{product:?}"
        );
        assert_eq!(small(group.conjugacy_growth(radius)?), classes, "{product:?}");
        assert_eq!(small(group.partial_conjugacy_growth(radius)?), classes);
        let ((numerator, denominator), growth) = (group.growth_series()?, small(group.growth(16)?));
        for n in 0..=16 {
            let term: i128 = denominator
                .iter()
                .zip(growth[..=n].iter().rev())
                .map(|(d, &count)| d * count as i128)
                .sum();
            assert_eq!(term, numerator.get(n).copied().unwrap_or(0), "{product:?}");
        }
        assert_eq!(group.size()?, (growth[16] == 0).then(|| growth.iter().sum::<usize>().into()));

        let (length, sphere) =
            spheres.iter().enumerate().rfind(|(_, sphere)| sphere.len() <= 30).unwrap();
        if sphere.is_empty() {
            assert!(matches!(group.random_element(length, 0), Err(Error::NoElement { .. })));
            return Ok(());
        }
        let draws = (0..100 * sphere.len())
            .map(|_| group.random_element(length, rng.u64(..)))
            .collect::<Result<Vec<_>>>()?;
        let counts = Vec::from_iter(
            sphere.iter().map(|word| draws.iter().filter(|draw| *draw == word).count()),
        );
        assert!(
            counts.iter().all(|count| (58..148).contains(count))
                && counts.iter().sum::<usize>() == draws.len(),
            "{product:?} {counts:?}"
        );
        Ok(())
    })
}

#[test]
fn known_counts_come_out() -> Result<()> {
    let modular = Group::free(2)?.with_orders(&[2, 3])?;
    assert_eq!(small(pentagon()?.growth(5)?), [1, 5, 15, 40, 105, 275]);
    assert_eq!(small(pentagon()?.conjugacy_growth(5)?), [1, 5, 10, 10, 15, 29]);
    assert_eq!(pentagon()?.growth_series()?, (vec![1, 2, 1], vec![1, -3, 1]));
    assert_eq!(small(modular.conjugacy_growth(5)?), [1, 3, 2, 0, 3, 0]);
    assert_eq!(modular.growth_series()?, (vec![1, 3, 2], vec![1, 0, -2]));
    assert_eq!(Group::free(2)?.with_orders(&[2, 2])?.growth_series()?, (vec![1, 1], vec![1, -1]));
    // The longest element is found, and is known to be alone, without trying each subset.
    let cube = Group::free_abelian(60)?.with_orders(&[2; 60])?;
    assert_eq!(
        [60, 61].map(|n| (cube.elements(n).unwrap().count(), cube.classes(n).unwrap().count())),
        [(1, 1), (0, 0)]
    );
    assert_eq!(cube.random_element(60, 1)?, Word::from_iter(1..=60));
    Ok(())
}

#[test]
fn maps_keep_the_orders_and_inner_ones_are_found() -> Result<()> {
    in_small_groups(6, 1500, |rng, product, group| {
        let (x, generators) = (some_word(rng, group, 5), 1..=group.rank() as i32);
        let mut images = Vec::from_iter(generators.clone().map(|g| conjugated(&[g], &x)));
        let inner = group.homomorphism(&images, group)?;
        let found = inner.inner_conjugator()?.unwrap();
        assert!(
            found.len() <= x.len()
                && generators.clone().all(
                    |g| inner.image(&[g]) == Ok(product.normal_form(&conjugated(&[g], &found)))
                )
        );

        images[rng.usize(..group.rank())] = some_word(rng, group, 3);
        let keeps_orders = images
            .iter()
            .zip(&product.orders)
            .all(|(w, &n)| product.normal_form(&w.repeat(n as usize)).is_empty());
        let commute = |&(a, b): &(i32, i32)| {
            product.commute(&images[a as usize - 1], &images[b as usize - 1])
        };
        let map = group.homomorphism(&images, group);
        assert_eq!(matches!(map, Err(Error::ImageOrder { .. })), !keeps_orders);
        assert_eq!(map.is_ok(), keeps_orders && product.artin.commuting.iter().all(commute));
        if let Ok(map) = map {
            let word = some_word(rng, group, 200);
            assert_eq!(map.image(&word)?, product.normal_form(&naive::substituted(&word, &images)));
            assert_eq!(
                map.power(2)?.then(&inner)?.image(&word)?,
                inner.image(&map.image(&map.image(&word)?)?)?
            );
            assert_eq!(group.restore_homomorphism(&lists(&map.store()?), group)?, map);
        }
        Ok(())
    })
}

#[test]
fn stabilisers_have_the_index_and_members_of_their_actions() -> Result<()> {
    in_small_groups(7, 600, |rng, product, group| {
        let points = rng.usize(1..7);
        let action = product.action(rng, points);
        let step = |point: usize, x: &i32| match &action[x.unsigned_abs() as usize - 1] {
            images if *x > 0 => images[point],
            images => images.iter().position(|&image| image == point).unwrap(),
        };
        // Schreier's generators.
        let (mut ways, mut generators, mut done) = (vec![Word::new()], Vec::new(), 0);
        while let Some(way) = ways.get(done).cloned() {
            for longer in (1..=group.rank() as i32).map(|g| [&way[..], &[g]].concat()) {
                match ways
                    .iter()
                    .find(|known| known.iter().fold(0, step) == longer.iter().fold(0, step))
                {
                    Some(known) => generators.push([longer, inverse(known)].concat()),
                    None => ways.push(longer),
                }
            }
            done += 1;
        }
        let subgroup = group.subgroup(&generators)?;
        assert_eq!(subgroup.index(), Some(ways.len()), "{product:?} {action:?}");
        for word in (0..30).map(|_| some_word(rng, group, 12)) {
            assert_eq!(subgroup.contains(&word)?, word.iter().fold(0, step) == 0);
        }
        Ok(())
    })
}

#[test]
fn subgroups_do_not_depend_on_their_generators() -> Result<()> {
    let folded = std::cell::Cell::new(0);
    in_small_groups(8, 1500, |rng, product, group| {
        let [given, others] = [3, 3]
            .map(|most| Vec::from_iter((0..rng.usize(1..=most)).map(|_| some_word(rng, group, 5))));
        let [Ok(subgroup), Ok(other)] =
            [&given, &others].map(|words| group.subgroup_with_limit(words, 100_000))
        else {
            return Ok(());
        };
        let about = format!("{product:?} {given:?} {others:?}");
        let member = naive::substituted(&random_word(rng, given.len(), 4), &given);
        let expressed = subgroup.express(&member)?.unwrap();
        assert_eq!(
            product.normal_form(&naive::substituted(&expressed, &given)),
            product.normal_form(&member),
            "{about}"
        );
        let moved = given.iter().map(|word| conjugated(word, &member)).chain([member.clone()]);
        assert_eq!(group.subgroup(&Vec::from_iter(moved))?, subgroup, "{about}");
        assert_eq!(group.restore_subgroup(&lists(&subgroup.store()?), 1)?, subgroup);

        let [subgroup, other] = [group.subgroup(&given)?, other];
        let both = subgroup.intersection(&other)?;
        assert_eq!(both, group.subgroup(&lists(both.generators()?))?, "{about}");
        assert_eq!(both == subgroup, subgroup.is_subgroup_of(&other)?, "{about}");
        for word in product.spheres(2).concat().iter().chain(&given).chain([&member]) {
            assert_eq!(
                both.contains(word)?,
                subgroup.contains(word)? && other.contains(word)?,
                "{about}"
            );
        }
        folded.set(folded.get() + 1);
        Ok(())
    })?;
    assert!(folded.get() > 1000, "{} were convex", folded.get());
    Ok(())
}

#[test]
fn orders_are_checked_and_count_in_equality() -> Result<()> {
    let (free, modular) = (Group::free(2)?, Group::free(2)?.with_orders(&[2, 3])?);
    assert!(matches!(free.with_orders(&[2]), Err(Error::OrderCount { .. })));
    for order in [1, -2, i32::MIN] {
        assert!(matches!(free.with_orders(&[0, order]), Err(Error::Order { generator: 2, .. })));
    }
    assert!(matches!(modular.with_orders(&[2, 0]), Err(Error::OrderClash { generator: 2, .. })));
    let same = [free.with_orders(&[0, 0])?, free.with_orders(&[2, 0])?.with_orders(&[2, 3])?];
    let all = std::collections::HashSet::<Group>::from_iter(
        [free.with_orders(&[3, 2])?, free, modular.clone()].into_iter().chain(same),
    );
    assert_eq!(all.len(), 3);
    assert!(modular.direct_product(&modular)?.orders().eq([2, 3, 2, 3]));
    assert_eq!(Group::from_relators(2, &[vec![-1, -1], vec![1, 2, 2, 2, -1]])?, modular);
    Ok(())
}

#[test]
fn presentations_give_orders() -> Result<(), Box<dyn std::error::Error>> {
    for (text, meaning) in [
        ("<a,b,c | a^2, b^2, c^3, [a,b]>", "<a,b,c | a^2, b^2, c^3, [a,b]>"),
        ("<a,b | (a*b)^2, a^2 = b^2 = 1>", "<a,b | a^2, b^2, [a,b]>"),
        ("<a,b | aba = b, a = a^-1>", "<a,b | a^2, [a,b]>"),
        ("<a,b | a^2147483647, b^-4, b^6>", "<a,b | a^2147483647, b^2>"),
        ("<a | a^300 = (a^-100)^2>", "<a | a^500>"),
        (
            "rec(generatorOrder := [a,b,B], inverses := [a,B,b], equations := [[b^2,B], [b*a,a*b]])",
            "<a,b | a^2, b^3, [a,b]>",
        ),
    ] {
        assert_eq!(NamedGroup::parse(text, &Default::default())?.presentation()?, meaning);
        assert!(parse_presentation(text).unwrap_err().message().contains("gives an order"));
    }
    for (text, reason) in [
        (
            "<a,b | a^2, b^2, (a*b)^3>",
            "`(a*b)^3` does not say that two generators commute: it is not right-angled",
        ),
        ("<a,b | a^2, b^3, (a*b)^2>", "not both involutions"),
        ("<a,b | a^2, abab>", "not both involutions"),
        ("<a | a>", "order 1"),
        ("<a | a^2, a^3>", "order 1"),
        ("<a | a^2147483648>", "past the limit"),
        ("<a,b | a^300 b^300>", "does not say"),
    ] {
        let message = NamedGroup::from_presentation(text).unwrap_err().to_string();
        assert!(message.contains(reason), "{message}");
    }
    Ok(())
}

#[test]
fn the_graphs_picture_shows_the_orders() -> Result<(), Box<dyn std::error::Error>> {
    let (group, options) = (Group::free(2)?.with_orders(&[0, 37])?, &Default::default());
    let dot = draw::graph_dot(&group, options)?;
    assert!(
        draw::graph_svg(&group, options)?.contains(">37<")
            && draw::graph_tikz(&group, options)?.contains("37}")
            && dot.contains("order 37")
    );
    assert!(
        NamedGroup::from_graph(&dot, &Default::default())
            .unwrap_err()
            .message()
            .contains("gives orders")
    );
    Ok(())
}

/// The public functions that cannot tell orders, or that only pass a call on to one that is tested.
const ALIKE: &str = "from_commuting from_noncommuting from_commuting_graph from_noncommuting_graph free free_abelian rank \
    commutes commuting_pairs noncommuting_pairs commuting_pair_count noncommuting_pair_count noncommuting_graph \
    normal_form_into conjugator_into class_representative_into root_into product_in_parts \
    source target images kind limit group cells edges to_svg to_tikz to_dot";

#[test]
fn every_other_operation_is_refused() -> Result<()> {
    let group = Group::free(2)?.with_orders(&[0, 3])?;
    let (subgroup, free) = (group.subgroup(&[[1]])?, Group::free(1)?);
    let mut refusals = vec![
        group.logarithm(&[1], &[1]).err(),
        group.piling(&[1]).err(),
        group.piling_from_columns(&[[1], [0]]).err(),
        group.automorphism_generators().err(),
        group.automorphism_generators_with_limit(9).err(),
        group.stabiliser(&[[1], [1]]).err(),
        group.minimise(&[[1]], &Default::default()).err(),
        group.automorphism_between(&[[1]], &[[1]], &Default::default()).err(),
        group.is_primitive(&[1], &Default::default()).err(),
        subgroup.index_in(&subgroup).err(),
        subgroup.normal_closure().err(),
        subgroup.normal_closure_under(&[[1]]).err(),
        subgroup.conjugator(&[1], &[1]).err(),
        subgroup.centraliser(&[1]).err(),
        subgroup.conjugated(&[1]).err(),
        subgroup.conjugate_into(&[[1]]).err(),
        subgroup.subgroup_conjugator(&subgroup).err(),
        subgroup.normaliser().err(),
        subgroup.presentation().err(),
        subgroup.rewrite(&[1]).err(),
    ];
    for map in [
        group.homomorphism(&[[1], [2]], &group)?.power(0)?,
        free.homomorphism(&[[1]], &group)?,
        group.homomorphism(&[vec![1], vec![]], &free)?,
    ] {
        refusals.extend([
            map.inverse().err(),
            map.inverse_with_limit(9).err(),
            map.power(-1).err(),
        ]);
        refusals.extend([map.is_injective().err(), map.is_injective_with_limit(9).err()]);
        refusals.extend([
            map.order().err(),
            map.order_with_limit(9).err(),
            map.twisted_conjugator(&[1], &[1]).err(),
        ]);
    }
    for (index, refusal) in refusals.iter().enumerate() {
        assert!(
            matches!(refusal, Some(Error::FiniteOrder { generator: 2, order: 3, .. })),
            "{index}: {refusal:?}"
        );
    }

    // So no public method of a group, a map or a subgroup is left out of this file.
    let (this_file, mut seen) = (include_str!("orders.rs"), 0);
    let mut paths = vec![std::path::PathBuf::from(concat!(env!("CARGO_MANIFEST_DIR"), "/src"))];
    while let Some(path) = paths.pop() {
        paths.extend(path.read_dir().into_iter().flatten().map(|entry| entry.unwrap().path()));
        let source = std::fs::read_to_string(&path).unwrap_or_default();
        let blocks = ["Group", "Homomorphism", "Subgroup"]
            .map(|kind| Vec::from_iter(source.split(&format!("\nimpl {kind} {{")).skip(1)));
        for method in blocks
            .concat()
            .iter()
            .flat_map(|block| block.split("\n}").next().unwrap().split("    pub fn ").skip(1))
        {
            let name = method.split(['(', '<']).next().unwrap();
            let is_called =
                [".", "::"].iter().any(|before| this_file.contains(&format!("{before}{name}(")));
            assert!(
                is_called || ALIKE.split_whitespace().any(|other| other == name),
                "test or refuse {name} with finite orders"
            );
            seen += 1;
        }
    }
    assert!(seen > 80, "{seen} methods");
    Ok(())
}
