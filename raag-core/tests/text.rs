//! The reader and the printer against the corpus of spellings, and against each other.

use raag_core::text::{ErrorKind, Names, parse_presentation};

fn names(text: &str) -> Names {
    Names::parse(text).unwrap()
}

fn inverse(word: &[i32]) -> Vec<i32> {
    word.iter().rev().map(|letter| -letter).collect()
}

#[test]
fn every_line_of_the_corpus() {
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/../tests/spellings.tsv");
    let corpus = std::fs::read_to_string(path).unwrap();
    assert!(corpus.lines().count() > 40);
    for line in corpus.lines().skip(1) {
        let [_, generators, text, meaning] = line.split('\t').collect::<Vec<_>>()[..] else {
            panic!("{line}")
        };
        let read = names(generators).parse_word(text);
        let Some(fault) = meaning.strip_prefix("error: ") else {
            assert_eq!(read, Ok(serde_json::from_str(meaning).unwrap()), "{line}");
            continue;
        };
        let (kind, offset, message) = match fault {
            "0 is no letter" => (ErrorKind::Syntax, 3, fault),
            "5 is outside rank 4" => (ErrorKind::Syntax, 3, "5 is outside a group of rank 4"),
            "d is no generator; lists a, b, c" => {
                (ErrorKind::Syntax, 2, "`d` is no generator; the generators are a, b, c")
            }
            "points at the open bracket" => (ErrorKind::Syntax, 0, "`(` is not closed"),
            "with names declared, a list needs brackets" => {
                (ErrorKind::Syntax, 0, "needs brackets")
            }
            "ambiguous; suggests *" => {
                (ErrorKind::Syntax, 0, "ambiguous: write * between names, as in a*ab or a*a*b")
            }
            "past the length limit, at once" => (ErrorKind::Limit, 0, "limit of 2147483647"),
            _ => panic!("no check for {line}"),
        };
        let error = read.unwrap_err();
        assert_eq!((error.kind(), error.offset()), (kind, Some(offset)), "{line}");
        assert!(error.message().contains(message), "{line}: {error}");
    }
}

#[test]
fn more_spellings() {
    let cases: &[(&str, &str, &[i32])] = &[
        ("1 2 3", "", &[]),
        ("1 2 3", "1", &[1]),
        ("1 2 3", "(1)", &[1]),
        ("1 2 3", "1\t+2 ;-3,", &[1, 2, -3]),
        ("1 2 3", "[  ]", &[]),
        ("1 2 3", "[ 1 .. 3 ]", &[1, 2, 3]),
        ("1 2 3", "[ 3, 1 .. -3 ]^-1", &[3, 1, -1, -3]),
        ("1 2 3", "[1,2]^-2 * [3]", &[-2, -1, -2, -1, 3]),
        ("1 2 3", "G.3^2*G.1;", &[3, 3, 1]),
        ("1 2 3", "<identity ...>", &[]),
        ("a b", "(1,)", &[1]),
        ("a b", "(1*a)^2*1", &[1, 1]),
        ("a b", "ab^2", &[1, 2, 2]),
        ("a b", "aB^-9", &[1, 2, 2, 2, 2, 2, 2, 2, 2, 2]),
        ("a b", "a^(a*b)", &[-2, -1, 1, 1, 2]),
        ("a b", "a^b a", &[-2, 1, 2, 1]),
        ("a b", "Comm(a*b, A)^-1", &[1, -2, -1, -1, 1, 2]),
        ("a b", "$\\left(a\\,b\\right)^{2}$", &[1, 2, 1, 2]),
        ("a b", "a·b.a", &[1, 2, 1]),
        ("a b", "e", &[]),
        ("a b", "One(F)*a", &[1]),
        ("a e", "e", &[2]),
        ("i d", "id", &[1, 2]),
        ("a b ab", "ab^2", &[3, 3]),
        ("a b ab", "ba", &[2, 1]),
        ("a b Ab", "Ab", &[3]),
        ("x1 x10 x11", "x1x10X11x1", &[1, 2, -3, 1]),
        ("a1 a2", "a₁a₂⁻¹a_1A_2", &[1, -2, 1, -2]),
        ("a_{1} a_{2}", "a1 a_2^2 a^{-1}_1", &[1, 2, 2, -1]),
        ("a1 a_1", "a_1 a1 A_1 A1", &[2, 1, -2, -1]),
        ("x_1_12 x_11_2 x_{1,2}", "x_11_2*x_1_12*x^2_{1,2}", &[2, 1, 3, 3]),
        ("\\sigma_1 \\sigma_2", "\\sigma_1\\sigma_{2}^{-1}", &[1, -2]),
        ("α β s s'", "αβ⁻¹s's", &[1, -2, 4, 3]),
        ("x.0 x.1", "x.1*x.0", &[2, 1]),
        ("['a', \"b'\"]", "b'a", &[2, 1]),
    ];
    for &(generators, text, word) in cases {
        assert_eq!(names(generators).parse_word(text).as_deref(), Ok(word), "{text}");
    }
}

#[test]
fn faults_name_their_cause_and_place() {
    for (generators, text, expected) in [
        ("1 2", "[1-2]", "column 3: expected a comma"),
        ("1 2", "[1,,2]", "column 4: expected an integer"),
        ("1 2", "[1.5]", "column 3: expected a comma"),
        ("1 2", "[1 2 ... 2]", "column 6: expected an integer, not `...`"),
        ("1 2", "[1,2\n[2]", "column 1: the bracket `[` is not closed"),
        ("1 2", "[1,\n −2, 7]", "line 2, column 6: 7 is outside"),
        ("1 2", "[4294967297]", "column 2: 4294967297 is outside"),
        ("1 2", "[-2147483648]", "column 2: -2147483648 is outside"),
        ("1 2", "18446744073709551617", "column 1: 18446744073709551617 is outside"),
        ("1 2", "[-1 .. 2]", "column 5: the range holds 0"),
        ("1 2", "[2 .. 1]", "column 4: steps of 1 do not lead"),
        ("1 2", "[1]*2", "column 5: expected a list in brackets"),
        ("1 2", "[[1 2] [2 1]]", "column 8: this list may be a second word"),
        ("1 2", "f1", "column 1: `f1` is no generator; no names are declared"),
        ("a b", "$.3", "column 1: $.3 is outside"),
        ("a b", "a.1", "column 1: `a.1` is no generator"),
        ("x.0 x.1", "x.2", "column 1: `x.2` is no generator"),
        ("a b", "a*e", "column 3: `e` is no generator"),
        ("a b", "ababababababcab", "column 13: `cab` is no generator"),
        ("a b", "a 2", "column 3: expected a generator, or ^"),
        ("a b", "1 1", "column 1: with names declared"),
        ("a b", "a*", "column 3: expected a generator, but the text ends"),
        ("a b", "a^", "column 3: expected an integer or a generator"),
        ("a b", "a)", "column 2: expected a generator or the end"),
        ("a b", "(a]", "column 3: expected `)`"),
        ("a b", "a^2^3", "column 4: a second exponent is ambiguous"),
        ("a b", "a^b^-1", "column 4: a second exponent is ambiguous"),
        ("a b", "a^ba", "column 3: the exponent `ba` is ambiguous"),
        ("a b", "[a,b]", "column 1: brackets with a comma are ambiguous"),
        ("a b", "(1)", "column 1: `(1)` is ambiguous"),
        ("a b", "Comm(a)", "column 7: expected a comma"),
        ("a b", "a\u{1b}", "column 2: expected a generator or the end of the word, not `\\u{1b}`"),
        ("i d", "(id)", "column 2: `id` is ambiguous"),
        ("a b ab", "AB", "column 1: `AB` is ambiguous"),
    ] {
        let error = names(generators).parse_word(text).expect_err(text).to_string();
        assert!(error.starts_with(expected), "{text}: {error}");
    }
}

#[test]
fn bad_names_are_refused() {
    for (text, expected) in [
        ("a, b, a", "column 7: `a` cannot name generator 3: the name is taken"),
        ("a_1 a_{1}", "column 5: `a_{1}` cannot name generator 2: the name is taken"),
        ("a 2", "column 3: `2` cannot name"),
        ("1 b", "column 3: `b` cannot name"),
        ("a,,b", "column 3: expected a name"),
        ("a1, ..., a5", "column 5: expected a name"),
        ("[a, b", "column 1: the bracket `[` is not closed"),
    ] {
        let error = Names::parse(text).expect_err(text).to_string();
        assert!(error.starts_with(expected), "{text}: {error}");
    }
    for name in ["", "a b", "a*b", "a^2", "\\cdot", "2a", "a_{1}b"] {
        assert!(Names::new([name]).is_err(), "{name}");
    }
}

#[test]
fn printing_then_parsing_is_the_identity() {
    let pool =
        "a b ab A B Ab aa e id i d Id One Comm IdWord ε x1 x10 X1 x_1 x_{2} x₃ x_ s' F.2 \\alpha";
    let mut pool: Vec<&str> = pool.split(' ').collect();
    let mut rng = fastrand::Rng::with_seed(1);
    for round in 0..3000 {
        rng.shuffle(&mut pool);
        let names = match round % 3 {
            0 => Names::numbered([0, 1, 9, 10, 1000, 1_000_000][rng.usize(..6)]).unwrap(),
            _ => Names::new(&pool[..rng.usize(..=pool.len())]).unwrap(),
        };
        let mut word = Vec::new();
        for _ in 0..rng.usize(..=names.rank().min(1) * 12) {
            let letter = rng.i32(1..=names.rank() as i32) * [1, -1][rng.usize(..2)];
            word.extend(vec![letter; [1, 1, 2, 8, 9, 120][rng.usize(..6)]]);
        }
        let text = names.format_word(&word).unwrap();
        assert_eq!(names.parse_word(&text), Ok(word), "{text} in {names:?}");
    }
    for letter in [0, 3, -3, i32::MIN] {
        assert!(
            names("a b").format_word(&[1, letter]).unwrap_err().to_string().contains("index 1")
        );
    }
}

/// A random expression, with its letters worked out directly.
fn expression(rng: &mut fastrand::Rng, depth: u32) -> (String, Vec<i32>) {
    if depth == 0 {
        let leaves: [(&str, &[i32]); 6] = [
            ("a", &[1]),
            ("bC", &[2, -3]),
            ("1", &[]),
            ("ca^-2", &[3, -1, -1]),
            ("b^0", &[]),
            ("[1..3]", &[1, 2, 3]),
        ];
        let (text, word) = leaves[rng.usize(..6)];
        return (format!("1*{text}"), word.to_vec());
    }
    let [(s, u), (t, v)] = [depth - 1, rng.u32(..depth)].map(|depth| expression(rng, depth));
    let exponent = rng.i32(-3..=3);
    match rng.u8(..4) {
        0 => (format!("{s}*{t}"), [u, v].concat()),
        1 => (format!("({s})^({t})"), [inverse(&v), u, v].concat()),
        2 => (format!("Comm({s},{t})"), [inverse(&u), inverse(&v), u, v].concat()),
        _ if exponent < 0 => (format!("({s})^{exponent}"), inverse(&u).repeat(-exponent as usize)),
        _ => (format!("({s})^{exponent}"), u.repeat(exponent as usize)),
    }
}

#[test]
fn nested_expressions_expand_as_defined() {
    let mut rng = fastrand::Rng::with_seed(2);
    for round in 0..3000 {
        let (text, word) = expression(&mut rng, round % 7);
        assert_eq!(names("a b c").parse_word(&text), Ok(word), "{text}");
    }
}

#[test]
fn runs_split_as_exhaustive_search_says() {
    fn readings(run: &str, names: &[String]) -> Vec<Vec<i32>> {
        let mut all = if run.is_empty() { vec![vec![]] } else { vec![] };
        for (name, letter) in names.iter().zip(1..) {
            for tail in run.strip_prefix(name).map_or(vec![], |rest| readings(rest, names)) {
                all.push([vec![letter], tail].concat());
            }
        }
        all
    }
    let mut rng = fastrand::Rng::with_seed(3);
    let mut run = |most| (0..rng.usize(1..=most)).map(|_| rng.char('a'..='b')).collect::<String>();
    for _ in 0..5000 {
        let mut declared = vec![run(1), run(2), run(3), run(4)];
        declared.sort();
        declared.dedup();
        let text = run(9);
        let read = Names::new(&declared).unwrap().parse_word(&text);
        match (declared.iter().position(|name| *name == text), &readings(&text, &declared)[..]) {
            (Some(index), _) => assert_eq!(read, Ok(vec![index as i32 + 1])),
            (_, [only]) => assert_eq!(read.as_ref(), Ok(only)),
            (_, []) => assert!(read.unwrap_err().message().contains("no generator")),
            _ => assert!(read.unwrap_err().message().contains("ambiguous")),
        }
    }
}

#[test]
fn the_fast_paths_agree_with_the_grammar() {
    let mut rng = fastrand::Rng::with_seed(4);
    let lists = ["1", "2", "12", "0", "-", ",", " ", ", ", "[", "]", "\n"];
    let products = ["a", "B", "ab", "e", "_1", "1", "^", "^-1", "^20", "*", " "];
    let groups = [Names::numbered(12).unwrap(), names("a b"), names("a b ab a1 e")];
    for _ in 0..200_000 {
        let (names, pieces) = (&groups[rng.usize(..3)], [lists, products][rng.usize(..2)]);
        let inside: String = (0..rng.usize(..7)).map(|_| pieces[rng.usize(..11)]).collect();
        let text = if rng.bool() { format!("[{inside}]") } else { inside };
        // A no-break space keeps a text off the fast paths.
        let slow = names.parse_word(&format!("\u{a0}{text}"));
        assert_eq!(names.parse_word(&text).ok(), slow.ok(), "{text}");
    }
}

#[test]
fn pairs() {
    let names = names("a b c d");
    for text in [
        "[(1,4),(2,3)]",
        "[ [ 1, 4 ], \n  [ 2,\n 3 ] ]",
        "(-1, 4) (2, -3)",
        "{{1,4},{2,3}}",
        "[a,d], [b^-1,C]",
        "[('a', 'd'), ('b', 'c')]",
        "1-4,2-3",
        "a - d, b - c",
        "ad bc",
        "1,4 2,3",
        "1,4;2,3",
        "1 4, 2 3",
        "1 4\r\n2 3\r\n",
        "1 4 {}\n2 3 {}",
    ] {
        assert_eq!(names.parse_pairs(text), Ok(vec![(1, 4), (2, 3)]), "{text}");
    }
    assert_eq!((names.parse_pairs(""), names.parse_pairs("[]")), (Ok(vec![]), Ok(vec![])));
    for (text, offset) in [
        ("[(1,2),(1,2,3)]", 8),
        ("[(1),(2)]", 2),
        ("1,2,3,4", 0),
        ("1 2 3\n1 2 4", 0),
        ("1-2-3-4", 0),
        ("1\n2", 0),
        ("ab abc", 3),
        ("[(1,5)]", 4),
        ("[(1,2)", 0),
        ("(1,2))", 5),
    ] {
        assert_eq!(names.parse_pairs(text).expect_err(text).offset(), Some(offset), "{text}");
    }
}

#[test]
fn presentations() {
    for text in [
        "<a,b,c | [a,b], bc=cb>",
        "⟨a, b, c ∣ [a,b]=1, [b⁻¹,c]=e⟩",
        "<a,b,c | [a,b]=[c,b]=1>",
        "a b c | abAB; 1 = Comm(b,c)",
        "<a,b,c : a^b=a, b = c*b*c^-1,>",
        "G := Group< a, b, c | (a,b), (b,c) >;",
        "Finitely presented group < a, b, c | a*b*a^-1*b^-1, a*(c^-1*b^-1*c*b)*a^-1 >",
        "A_{\\Gamma} = \\langle a_{1}, a_{2}, a_{3} \\; | \\; [a_{1}, a_{2}] = 1, a_2a_3=a_3a_2 \\rangle.",
        "$\\left\\langle x,y,z \\mid xy=yx, yz=zy \\right\\rangle$",
        "generators = [ f1, f2, f3 ]\nrelators = [\n f1^-1*f2^-1*f1*f2,\n f2^-1*f3^-1*f2*f3 ]\n",
    ] {
        let (names, pairs) = parse_presentation(text).expect(text);
        assert_eq!((names.rank(), pairs), (3, vec![(1, 2), (2, 3)]), "{text}");
    }
    for (text, rank) in [("<a,b>", 2), ("<a,b | >", 2), ("< | >", 0), ("a", 1)] {
        let (names, pairs) = parse_presentation(text).expect(text);
        assert_eq!((names.rank(), pairs), (rank, vec![]), "{text}");
    }
    for relation in
        ["a^2", "abab", "aba=bab", "ab=ab", "[a,b]^2", "[a^2,b]", "[a,b]=[b,c]", "a^999999999999*b"]
    {
        let error = parse_presentation(&format!("<a,b,c | [a,c], {relation} >")).unwrap_err();
        assert_eq!(error.offset(), Some(16));
        assert!(error.message().contains(&format!("`{relation}` does not say")), "{error}");
    }
    for text in
        ["", "<a,b | [a,b]", "<a,b | [a,c]>", "<a,b | ab=>", "<1,2|>", "Z x <a>", "<a> x <b>"]
    {
        assert!(parse_presentation(text).is_err(), "{text}");
    }
}

#[test]
fn of_all_short_relators_just_the_commutators_pass() {
    let letters = ['a', 'A', 'b', 'B', 'c', 'C'];
    let mut accepted = 0;
    for code in 0..6usize.pow(4) {
        let relator: String = (0..4).map(|place| letters[code / 6usize.pow(place) % 6]).collect();
        if let Ok((_, pairs)) = parse_presentation(&format!("<a,b,c|{relator}>")) {
            accepted += usize::from(pairs[0].0 != pairs[0].1);
        }
    }
    // The first letter is any of 6, and the second any of the 4 of another generator.
    assert_eq!(accepted, 6 * 4);
}
