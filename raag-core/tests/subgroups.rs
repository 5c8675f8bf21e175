//! Subgroups, against permutation actions, balls in the group, and published cell counts.

mod naive;

use fastrand::Rng;
use naive::*;
use raag_core::{Error, Group, Subgroup};

/// A convex subgroup with random generators, with its group.
fn random_subgroup(rng: &mut Rng, naive: &Naive) -> Subgroup {
    loop {
        let word = |rng: &mut Rng| {
            let (len, power, wrap) = (rng.usize(1..4), rng.usize(1..4), rng.usize(..3));
            conjugated(
                &random_word(rng, naive.rank, len).repeat(power),
                &random_word(rng, naive.rank, wrap),
            )
        };
        let words: Vec<_> = (0..rng.usize(..5)).map(|_| word(rng)).collect();
        match naive.group().subgroup_with_limit(&words, 60_000) {
            Ok(_) => return naive.group().subgroup(&words).unwrap(),
            Err(error) => assert!(matches!(error, Error::FoldingLimit { .. })),
        }
    }
}

fn random_member(rng: &mut Rng, generators: &[Word], factors: usize) -> Word {
    if generators.is_empty() {
        vec![]
    } else {
        substituted(&random_word(rng, generators.len(), factors), generators)
    }
}

#[test]
fn every_answer_holds_and_no_short_one_is_missed() {
    let rng = &mut Rng::with_seed(17);
    for round in 0..400 {
        let (rank, chance) = (2 + round % 3, 0.8 * rng.f64());
        let naive = Naive::random(rng, rank, chance);
        let (group, ball) = (naive.group(), naive.spheres(3).concat());
        let (h, k) = (random_subgroup(rng, &naive), random_subgroup(rng, &naive));
        let generators = lists(h.generators().unwrap());
        let case = format!("{:?} {generators:?} {:?}", naive.commuting, k.generators());
        let has = |subgroup: &Subgroup, word: &[i32]| subgroup.contains(word).unwrap();

        let member = naive.respelled(rng, &random_member(&mut rng.clone(), &generators, 3));
        assert!(
            naive.equal(&member, &substituted(&h.express(&member).unwrap().unwrap(), &generators)),
            "{case}"
        );
        let (presented, relators) = h.presentation().unwrap();
        let presented = lists(&presented);
        assert!(
            naive.equal(&member, &substituted(&h.rewrite(&member).unwrap().unwrap(), &presented)),
            "{case}"
        );
        assert!(
            relators
                .iter()
                .all(|relator| naive.reduced(&substituted(relator, &presented)).is_empty()),
            "{case}"
        );
        assert_eq!(group.subgroup(&presented).unwrap(), h, "{case}");

        let (both, normaliser) = (h.intersection(&k).unwrap(), h.normaliser().unwrap());
        for answer in [&both, &normaliser] {
            assert_eq!(
                group.subgroup(&lists(answer.generators().unwrap())).unwrap(),
                *answer,
                "{case}"
            );
        }
        assert!(
            both.is_subgroup_of(&k).unwrap() && h.is_subgroup_of(&normaliser).unwrap(),
            "{case}"
        );
        assert_eq!(
            h.is_subgroup_of(&k).unwrap(),
            generators.iter().all(|word| has(&k, word)),
            "{case}"
        );
        let normalises = |x: &[i32]| {
            generators
                .iter()
                .all(|w| has(&h, &conjugated(w, x)) && has(&h, &conjugated(w, &inverse(x))))
        };
        assert!(normaliser.generators().unwrap().iter().all(normalises), "{case}");

        // Words in the subgroup and outside it.
        let w2 = if round % 2 == 0 { member.clone() } else { random_word(rng, rank, 3) };
        let w1 = conjugated(
            &w2,
            &[random_member(rng, &generators, 1), random_word(rng, rank, round % 3)].concat(),
        );
        let (conjugator, centraliser) =
            (h.conjugator(&w1, &w2).unwrap(), lists(&h.centraliser(&w2).unwrap()));
        assert!(
            conjugator.iter().all(|x| has(&h, x) && naive.equal(&w1, &conjugated(&w2, x))),
            "{case}"
        );
        let centraliser = group.subgroup(&centraliser).unwrap();
        let whole = group.subgroup(&lists(&group.centraliser(&w2).unwrap())).unwrap();
        assert_eq!(centraliser, whole.intersection(&h).unwrap(), "{case}");

        let words = [
            random_member(rng, &generators, 2),
            [member, random_word(rng, rank, round % 2)].concat(),
        ];
        let x = random_word(rng, rank, 3);
        let words = words.map(|word| conjugated(&word, &x));
        let into = h.conjugate_into(&words).unwrap();
        let leads_into = |x: &Word| words.iter().all(|word| has(&h, &conjugated(word, x)));
        assert!(into.iter().all(leads_into), "{case}");
        let moved = |x: &[i32]| {
            group.subgroup(&Vec::from_iter(generators.iter().map(|w| conjugated(w, x)))).unwrap()
        };
        assert_eq!(
            moved(&moved(&x).subgroup_conjugator(&h).unwrap().unwrap()),
            moved(&x),
            "{case}"
        );
        assert_eq!(h.conjugated(&x).unwrap(), moved(&x), "{case}");
        assert!(k.subgroup_conjugator(&h).unwrap().iter().all(|x| moved(x) == k), "{case}");

        for x in ball
            .iter()
            .chain(&Vec::from_iter((0..30).map(|n| random_member(rng, &generators, n % 4))))
        {
            assert_eq!(has(&both, x), has(&h, x) && has(&k, x), "{case}");
            assert_eq!(has(&normaliser, x), normalises(x), "{case} {x:?}");
            assert!(into.is_some() || !leads_into(x), "{case}");
            assert!(
                conjugator.is_some()
                    || !(has(&h, x) && group.equal(&w1, &conjugated(&w2, x)).unwrap()),
                "{case}"
            );
        }
    }
}

#[test]
fn a_stabiliser_holds_what_fixes_the_point() {
    let rng = &mut Rng::with_seed(5);
    for _ in 0..200 {
        // Powers of one permutation commute, and so do permutations of different coordinates.
        let shuffled = |rng: &mut Rng| {
            let mut points = [0, 1, 2, 3];
            rng.shuffle(&mut points);
            points
        };
        let (p, q, r) = (shuffled(rng), shuffled(rng), shuffled(rng));
        let on = |f: &dyn Fn(usize, usize) -> (usize, usize)| {
            Word::from_iter((0..16).map(|n| f(n / 4, n % 4)).map(|(i, j)| (4 * i + j + 1) as i32))
        };
        let permutations = [
            on(&|i, j| (p[i], j)),
            on(&|i, j| (i, q[j])),
            on(&|i, j| (r[i], j)),
            on(&|i, j| (r[r[i]], q[j])),
        ];
        let group = Group::from_commuting(4, [(1, 2), (2, 3), (3, 4)]).unwrap();
        let subgroup = group.stabiliser(&permutations).unwrap();
        let act = |point: i32, &x: &i32| match x > 0 {
            true => permutations[x as usize - 1][point as usize - 1],
            false => {
                permutations[-x as usize - 1].iter().position(|&image| image == point).unwrap()
                    as i32
                    + 1
            }
        };
        let generators = lists(subgroup.generators().unwrap());
        for word in (0..30).map(|len| random_word(rng, 4, len)) {
            let spelled = subgroup.express(&word).unwrap();
            assert_eq!(spelled.is_some(), word.iter().fold(1, act) == 1);
            assert!(
                spelled
                    .iter()
                    .all(|spelled| group.equal(&word, &substituted(spelled, &generators)).unwrap())
            );
        }
        let index = subgroup.index().unwrap();
        assert_eq!(subgroup.cells(), (index, 4 * index, 3 * index));
        assert_eq!(group.subgroup(&generators).unwrap(), subgroup);
    }
    let abelian = Group::free_abelian(2).unwrap();
    assert!(matches!(abelian.stabiliser(&[[2, 1, 3], [1, 3, 2]]), Err(Error::Relation { .. })));
    for bad in [vec![1, 1], vec![0, 1], vec![1], vec![-1, 2], vec![3, 1]] {
        assert!(matches!(
            abelian.stabiliser(&[vec![2, 1], bad]),
            Err(Error::Permutation { generator: 2, .. })
        ));
    }
}

#[test]
fn a_subgroup_that_is_not_convex_stops_at_the_limit() {
    let product = Group::from_noncommuting(4, [(1, 2), (3, 4)]).unwrap();
    let error = product.subgroup_with_limit(&[[1, 3], [2, 4]], 1_000_000).unwrap_err();
    assert!(error.to_string().ends_with("the subgroup is not convex, or needs a higher limit"));
    let (abelian, box_of_400) = (Group::free_abelian(2).unwrap(), [[1; 20], [2; 20]]);
    assert!(abelian.subgroup_with_limit(&box_of_400, 1000).is_err());
    assert_eq!(abelian.subgroup(&box_of_400).unwrap().index(), Some(400));
    assert_eq!(Group::free(0).unwrap().subgroup(&[[0; 0]]).unwrap().index(), Some(1));
}

#[test]
fn a_centraliser_in_a_long_thin_torus_has_two_generators() {
    let torus = Group::free_abelian(2).unwrap().subgroup(&[vec![1; 50_000], vec![2; 3]]).unwrap();
    let generators = torus.centraliser(&[1, 2]).unwrap();
    assert_eq!(generators.len(), 2);
    assert_eq!(torus.group().subgroup(&generators.iter().collect::<Vec<_>>()).unwrap(), torus);
}
