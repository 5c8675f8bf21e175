//! Tuples, maps and subgroups, each timed beside the plainer task that it is measured against.

use criterion::Criterion;
use fastrand::Rng;
use raag_core::Group;

use crate::time;
use crate::workloads::*;

const LETTERS: usize = 1_000_000;

fn conjugated(word: &[i32], x: &[i32]) -> Word {
    [&inverse(x), word, x].concat()
}

pub fn tuples(criterion: &mut Criterion) {
    let (rng, group) = (&mut Rng::with_seed(1), pentagon());
    let Case { w1, w2, .. } = random(pentagon(), rng, LETTERS);
    for (size, letters) in [("tenth", LETTERS / 10), ("task", LETTERS)] {
        let mut some = |count: usize| random_word(rng, &group, count);
        let (root, prefix) =
            (group.cyclically_reduce(&some(letters / 6)).unwrap().0, some(letters / 4));
        let on = |generators: [i32; 2], word: Word| {
            Word::from_iter(word.iter().map(|x| x.signum() * generators[*x as usize % 2]))
        };
        let free = group.cyclically_reduce(&on([1, 3], some(letters / 3))).unwrap().0;
        let shapes = [
            ("2 random words", vec![some(letters / 2), some(letters / 2)]),
            ("2 random words, wound round the first", vec![some(letters / 2), some(letters / 2)]),
            ("10 random words", Vec::from_iter((0..10).map(|_| some(letters / 10)))),
            ("powers of one word", vec![root.repeat(2), root.clone(), root.repeat(3)]),
            (
                "long common prefixes",
                Vec::from_iter((0..4).map(|_| [prefix.clone(), some(20)].concat())),
            ),
            (
                "long common prefixes, wound round the first",
                Vec::from_iter((0..4).map(|_| [prefix.clone(), some(20)].concat())),
            ),
            (
                "words that commute",
                vec![free.clone(), vec![2; letters / 3], [free, vec![-2; 1000]].concat()],
            ),
        ];
        for (name, words2) in shapes {
            // After a whole turn, the first pair's own conjugator is of no use.
            let thirds = if name.contains("wound") { 3 } else { 1 };
            let x = [&words2[0][..words2[0].len() * thirds / 3], &some(letters / 20)].concat();
            let words1 = Vec::from_iter(words2.iter().map(|word| conjugated(word, &x)));
            let total = words1.iter().chain(&words2).map(Vec::len).sum();
            time(criterion, &format!("{size}/tuples: {name}"), total, || {
                group.simultaneous_conjugator(&words1, &words2).unwrap().unwrap()
            });
            if size == "task" {
                time(criterion, &format!("plain/tuples: {name}"), w1.len() + w2.len(), || {
                    group.conjugator(&w1, &w2)
                });
            }
        }
    }
}

pub fn images(criterion: &mut Criterion) {
    let (rng, source, target) = (&mut Rng::with_seed(1), Group::free(4).unwrap(), pentagon());
    for length in [1, 3, 100] {
        let images = Vec::from_iter(
            (0..4).map(|_| target.normal_form(&random_word(rng, &target, length)).unwrap()),
        );
        let (map, word) = (
            source.homomorphism(&images, &target).unwrap(),
            random_word(rng, &source, LETTERS / length),
        );
        let image = |&x: &i32| {
            if x > 0 { images[x as usize - 1].clone() } else { inverse(&images[-x as usize - 1]) }
        };
        let substituted = Word::from_iter(word.iter().flat_map(image));
        let name = format!("image, with images of {length}");
        time(criterion, &format!("task/{name}"), substituted.len(), || map.image(&word));
        time(criterion, &format!("plain/{name}"), substituted.len(), || {
            target.normal_form(&substituted)
        });
    }
}

pub fn subgroups(criterion: &mut Criterion) {
    let (rng, group) = (&mut Rng::with_seed(1), pentagon());
    let squares = Vec::from_iter((1..=5).map(|g| vec![g, g]));
    for (name, subgroup) in
        [("index 32", kernel(&group, 2)), ("infinite index", group.subgroup(&squares).unwrap())]
    {
        let generators = subgroup.generators().unwrap();
        let mut member = |letters: usize| {
            let mut word = Word::new();
            while word.len() < letters {
                let generator = &generators[rng.usize(..generators.len())];
                word.extend(if rng.bool() { generator.to_vec() } else { inverse(generator) });
            }
            word
        };
        // The group's own conjugator is no member, so the subgroup has to be searched.
        let (w2, x) = (member(LETTERS), [member(LETTERS / 4), vec![1]].concat());
        let w1 = conjugated(&w2, &x);
        time(criterion, &format!("task/membership, {name}"), w2.len(), || subgroup.contains(&w2));
        time(criterion, &format!("plain/membership, {name}"), w2.len(), || group.is_identity(&w2));
        time(criterion, &format!("task/conjugacy within, {name}"), w1.len() + w2.len(), || {
            subgroup.conjugator(&w1, &w2)
        });
        time(criterion, &format!("plain/conjugacy within, {name}"), w1.len() + w2.len(), || {
            group.conjugator(&w1, &w2)
        });
    }
    let large = kernel(&group, 10);
    let generators = Vec::from_iter(large.generators().unwrap().iter());
    time(criterion, "batch/fold a subgroup of index 100000 in the pentagon group", 1, || {
        assert_eq!(group.subgroup(&generators).unwrap().index(), Some(100_000));
    });
    let (abelian, product) =
        (Group::free_abelian(2).unwrap(), Group::from_noncommuting(4, [(1, 2), (3, 4)]).unwrap());
    time(criterion, "batch/reach the limit on ab in Z2", 1, || {
        abelian.subgroup(&[[1, 2]]).unwrap_err()
    });
    time(criterion, "batch/reach the limit on the diagonal of F2 x F2", 1, || {
        product.subgroup(&[[1, 3], [2, 4]]).unwrap_err()
    });
}

/// The elements whose exponent sums are all multiples of n.
fn kernel(group: &Group, n: i32) -> raag_core::Subgroup {
    let rank = group.rank() as u32;
    let turn = |unit: i32, point: i32| {
        1 + point + unit * if point / unit % n == n - 1 { 1 - n } else { 1 }
    };
    let permutation = |g| Word::from_iter((0..n.pow(rank)).map(|point| turn(n.pow(g), point)));
    group.stabiliser(&Vec::from_iter((0..rank).map(permutation))).unwrap()
}
