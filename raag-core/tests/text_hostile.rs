//! Texts that would take a careless reader's time, memory or stack. The sizes are such that
//! anything worse than linear would not end.

use raag_core::MAX_RANK;
use raag_core::text::{
    ErrorKind, GraphReading, MAX_NESTING, Names, parse_permutations, parse_presentation,
};

fn nested(before: &str, inside: &str, after: &str, depth: usize) -> String {
    format!("{}{inside}{}", before.repeat(depth), after.repeat(depth))
}

#[test]
fn deep_nesting_fits_a_small_stack() {
    let work = || {
        let names = Names::parse("a b").unwrap();
        let word = names.parse_word(&nested("(", "ab", ")^-1", MAX_NESTING));
        assert_eq!(word, Ok(vec![1, 2]));
        let chain = names.parse_word(&"(ab)^-1".repeat(100_000));
        assert_eq!(chain, Ok([-2, -1].repeat(100_000)));
        let deep = nested("(", "a", ")", 1_000_000);
        for error in [
            names.parse_word(&deep).unwrap_err(),
            names.parse_pairs(&deep).unwrap_err(),
            parse_presentation(&format!("<a|{deep}>")).unwrap_err(),
        ] {
            assert_eq!(error.kind(), ErrorKind::Limit);
        }
    };
    std::thread::Builder::new().stack_size(128 << 10).spawn(work).unwrap().join().unwrap();
}

#[test]
fn the_length_is_known_before_expanding() {
    let names = Names::parse("a b").unwrap();
    let huge = nested("(", "ab", ")^99999999999999999999999", 900);
    for text in [
        format!("({huge})^0"),
        "(a^2000000000)^0".repeat(100_000),
        nested("(", "a^0 b^0", ")^2000000000", 900),
    ] {
        assert_eq!(names.parse_word(&text), Ok(vec![]));
    }
    for text in [
        huge,
        "a^2147483648".to_owned(),
        "a^2147483647*b".to_owned(),
        "(a^4294967296)^4294967296".to_owned(),
        nested("Comm(", "a", ",b)", 900),
        nested("a^(", "b", ")", 900),
    ] {
        assert_eq!(names.parse_word(&text).unwrap_err().kind(), ErrorKind::Limit);
    }
    let relators = format!("<a,b | {}>", "a^2000000000*b,".repeat(1000));
    assert_eq!(parse_presentation(&relators).unwrap_err().offset(), Some(7));
}

#[test]
fn names_with_common_prefixes() {
    let towers = Names::new((1..=2000).map(|length| "a".repeat(length))).unwrap();
    assert_eq!(towers.parse_word(&"a".repeat(2000)), Ok(vec![2000]));
    let error = towers.parse_word(&"a".repeat(1_000_000)).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Limit);
    assert!(error.message().len() < 200);

    let long = Names::new(["a".repeat(100_000) + "b", "a".repeat(100_000) + "c"]).unwrap();
    let text = [long.get(2).unwrap(), long.get(1).unwrap()].concat().repeat(5);
    assert_eq!(long.parse_word(&text), Ok([2, 1].repeat(5)));
}

#[test]
fn the_largest_rank() {
    let numbered = |count| (1..=count).map(|number| format!("x{number}"));
    let names = Names::new(numbered(MAX_RANK)).unwrap();
    let word = names.parse_word(&numbered(MAX_RANK).collect::<String>()).unwrap();
    assert!(word.into_iter().eq(1..=MAX_RANK as i32));
    assert!(names.parse_word("y").unwrap_err().message().ends_with("x12, ... (1000000 in all)"));
    assert_eq!(Names::new(numbered(MAX_RANK + 1)).unwrap_err().kind(), ErrorKind::Limit);
    assert_eq!(Names::numbered(MAX_RANK + 1).unwrap_err().kind(), ErrorKind::Limit);
}

#[test]
fn any_text_gets_an_answer_or_a_place() {
    let pieces: Vec<&str> =
        "a b ab A α 1 2 0 - − ^ * ** ( ) [ ] { } < > | = , ; . .. _ _{ ₁ ² ⁻ ' \" $ \
        \\ \\cdot \\é Comm( Id( e id <identity generators= relators= \n \u{a0}"
            .split(' ')
            .collect();
    let groups = ["a b ab α a1", "1 2", ""].map(|text| Names::parse(text).unwrap());
    let mut rng = fastrand::Rng::with_seed(5);
    for _ in 0..100_000 {
        let text: String = (0..rng.usize(..8)).map(|_| pieces[rng.usize(..pieces.len())]).collect();
        let names = &groups[rng.usize(..3)];
        let presentation = format!("<a,b|{text}");
        for (text, error) in [
            (&text, names.parse_word(&text).map(|word| names.format_word(&word).unwrap()).err()),
            (&text, names.parse_pairs(&text).err()),
            (&text, Names::parse(&text).err()),
            (&text, parse_presentation(&text).err()),
            (&presentation, parse_presentation(&presentation).err()),
        ] {
            let placed = error.is_none_or(|error| text.is_char_boundary(error.offset().unwrap()));
            assert!(placed, "{text}");
        }
    }
}

#[test]
fn long_runs_of_anything_in_a_graph_or_a_list() {
    let work = || {
        let names = Names::parse("a b").unwrap();
        let pieces = "(|[1,|1 |1 1\n|1: 2\n\n|a,|a->b,|\"|{1:|1-|(1,2)|\n|#\n|a\tb\n|0\n|a*\n|set ";
        for (start, piece) in ["", "[", "graph {", "source,target\n"]
            .into_iter()
            .flat_map(|start| pieces.split('|').map(move |piece| (start, piece)))
        {
            let text = start.to_owned() + &piece.repeat(30_000);
            let reading = GraphReading::default();
            let errors = [
                reading.read(&text).err(),
                reading.split(&text).err(),
                names.parse_words(&text).err(),
                names.parse_map(&text, None).err(),
                parse_permutations(&text).err(),
            ];
            for error in errors.into_iter().flatten() {
                assert!(error.offset().is_some() && error.message().len() < 400, "{error}");
            }
        }
    };
    std::thread::Builder::new().stack_size(128 << 10).spawn(work).unwrap().join().unwrap();
}

#[test]
fn damaged_graphs_and_lists_get_an_answer_or_a_place() {
    let graphs =
        include_str!("../../tests/graphs.tsv").lines().map(|line| line.split('\t').nth(1).unwrap());
    let lists =
        ["['ab', 'ba']", "Group([ a^2, b ])", "[ a, b ] -> [ a*b, a ]", "(1,2)(3,4), ()", "a ↦ b⏎"];
    let samples: Vec<Vec<char>> = graphs
        .chain(lists.repeat(8))
        .map(|text| text.replace('⏎', "\n").chars().collect())
        .collect();
    let marks: Vec<char> = "\n\r\t ,;:|-<>=\"'()[]{}#%\\$01aé\u{a0}".chars().collect();
    let formats =
        ["", "", "", "pairs", "edges", "counted", "neighbours", "matrix", "dimacs", "dot", "json"];
    let (names, mut rng) = (Names::parse("a b c d").unwrap(), fastrand::Rng::with_seed(6));
    for _ in 0..100_000 {
        let mut text = samples[rng.usize(..samples.len())].clone();
        for _ in 0..rng.usize(1..5) {
            let start = rng.usize(..=text.len());
            let end = text.len().min(start + [0, 0, 1, 2, 8, 99][rng.usize(..6)]);
            text.splice(
                start..end,
                Vec::from_iter((0..rng.usize(..3)).map(|_| marks[rng.usize(..marks.len())])),
            );
        }
        let (text, mut reading) = (String::from_iter(text), GraphReading::default());
        reading.names = rng.bool().then_some(&names);
        reading.format = formats[rng.usize(..formats.len())].parse().ok();
        let errors = std::panic::catch_unwind(|| {
            [
                reading.read(&text).err(),
                reading.split(&text).err(),
                names.parse_words(&text).err(),
                names.parse_map(&text, None).err(),
                parse_permutations(&text).err(),
            ]
        });
        for error in errors.unwrap_or_else(|_| panic!("{text:?}")).into_iter().flatten() {
            assert!(
                error.offset().is_some_and(|at| text.is_char_boundary(at)),
                "{text:?}: {error}"
            );
        }
    }
}
