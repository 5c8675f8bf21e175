//! Each command, against the corpus and against published counts.

mod common;

use common::{raag, raag_reading, read};
use serde_json::{Value, json};

const PAPER: [&str; 4] = ["--rank", "4", "--commuting", "[(1,4),(2,3),(2,4)]"];

fn parse(line: &str) -> Value {
    serde_json::from_str(line).expect(line)
}

fn in_paper(arguments: &[&str]) -> common::Run {
    raag(&[arguments, &PAPER].concat())
}

#[test]
fn the_papers_example() {
    let run = in_paper(&["conjugate", "[-2,-2,-4,3,2,4,1,2,-1,2,2,-4]", "[4,3,-4,2,1,2,-1,-4]"]);
    assert_eq!(run.ok(), "conjugate: w1 = x^-1 w2 x\nx = [2,2,4,4]\n");
}

#[test]
fn every_spelling_as_an_argument_and_as_a_line() {
    for line in read("tests/spellings.tsv").lines().skip(1) {
        let [_, names, text, meaning] = line.split('\t').collect::<Vec<_>>()[..] else { panic!() };
        let command = ["normal-form", "--generators", names, "--json", "--capitals=generators"];
        for run in
            [raag(&[&command[..], &[text]].concat()), raag_reading(&command, text.as_bytes())]
        {
            if meaning.starts_with("error") {
                assert!(run.error().ends_with("^\n"), "{line}");
            } else {
                assert_eq!(parse(&run.ok()), parse(meaning), "{line}");
            }
        }
    }
}

#[test]
fn each_way_to_give_a_group() {
    let groups: [&[&str]; 5] = [
        &PAPER,
        &["--rank=4", "--noncommuting", "1-2,1-3,3-4"],
        &["--generators", "a,b,c,d", "--commuting", "[a,d],[b,c],[b,d]"],
        &["--generators", "a b c d", "--noncommuting", "-1 2, 1 3, 3 4"],
        &["--group", "⟨a,b,c,d | [a,d], bc=cb, Comm(b,d^-1)⟩"],
    ];
    for group in groups {
        let counts = parse(&raag(&[&["growth", "--length", "5", "--json"], group].concat()).ok());
        let elements = ["1", "8", "44", "224", "1124", "5624"];
        let classes = ["1", "8", "32", "88", "254", "816"];
        assert_eq!(counts, json!({"elements": elements, "classes": classes}), "{group:?}");
    }
}

#[test]
fn growth_gives_what_it_can_and_names_the_rest() {
    // In a free group of rank n, the classes of length 2 are 2n squares and 2n(2n − 2)/2 products.
    let short = raag(&["growth", "--rank", "25", "--length", "2"]).ok();
    assert!(short.ends_with("1\t50\t50\n2\t2450\t1250\n"), "{short}");
    let long = raag(&["growth", "--rank", "32", "--length", "4", "--json"]);
    let counts = parse(&long.stdout);
    assert_eq!((long.status, &counts["elements"][4]), (0, &json!((64 * 63 * 63 * 63).to_string())));
    assert_eq!((&counts["classes"][2], &counts["classes"][4]), (&json!("2048"), &json!(null)));
    assert!(long.stderr.contains("classes are left out from length 4"), "{long:?}");
}

#[test]
fn logarithm_says_no_by_its_status() {
    assert_eq!(in_paper(&["logarithm", "-4 -4 -1 -1", "1 4"]).ok(), "power: w = base^k\nk = -2\n");
    let no = in_paper(&["logarithm", "1", "1 4"]);
    assert_eq!((no.status, no.stdout.as_str()), (1, "not a power\n"));
    assert!(in_paper(&["logarithm", "1", "5"]).error().contains("the base, column 1"));
}

#[test]
fn json_has_spaces_everywhere_but_in_words() {
    let cases: &[(&[&str], &str)] = &[
        (&["root", "[9,10,-9,-10,1]^2"], r#"{"root": [9,10,-9,-10,1], "exponent": 2}"#),
        (&["logarithm", "1", "2"], r#"{"power": false, "exponent": null}"#),
        (&["centraliser", "3 1 -3"], "[[3,1,-3], [3,2,-3]]"),
        (&["growth", "--length", "1"], r#"{"elements": ["1", "20"], "classes": ["1", "20"]}"#),
        (
            &["subgroup", "[[3,4], [5]]", "--presentation"],
            r#"{"index": null, "cells": [2, 3, 0], "generators": [[5], [3,4]], "relators": []}"#,
        ),
    ];
    for (arguments, expected) in cases {
        let run =
            raag(&[arguments, &["--json", "--rank", "10", "--commuting", "1-2"][..]].concat());
        assert_eq!(run.stdout, format!("{expected}\n"));
    }
}

#[test]
fn equal_and_quiet() {
    for (w2, status, text, json) in [("4 1", 0, "equal\n", true), ("1 3", 1, "not equal\n", false)]
    {
        let run = in_paper(&["equal", "1 4", w2]);
        assert_eq!((run.status, run.stdout.as_str()), (status, text));
        assert_eq!(
            parse(&in_paper(&["equal", "--json", "1 4", w2]).stdout),
            json!({"equal": json})
        );
        for command in ["equal", "conjugate"] {
            let run = in_paper(&[command, "-q", "1 4", w2]);
            assert_eq!((run.status, run.stdout.as_str()), (status, ""));
        }
    }
}

#[test]
fn a_word_may_start_with_a_minus_sign_and_flags_may_follow() {
    let run = in_paper(&["normal-form", "-4,1", "-2", "-1 -1", "--json"]);
    assert_eq!(run.ok(), "[1,-4]\n[-2]\n[-1,-1]\n");
}

#[test]
fn answers_can_be_fed_back_in() {
    let ask =
        |arguments: &[&str]| raag(&[arguments, &["--group", "<s,t,st | [s,st]>"]].concat()).ok();
    let (w1, w2) = ("s*t^2*st^-1", "st^-1*s*t^2");
    let answer = ask(&["conjugate", w1, w2]);
    let x = answer.rsplit_once("x = ").unwrap().1;
    assert_eq!(ask(&["equal", w1, &format!("({w2})^({x})")]), "equal\n");
    for generator in ask(&["centraliser", "t*s*T"]).lines() {
        assert_eq!(ask(&["equal", &format!("Comm({generator}, t*s*T)"), "1"]), "equal\n");
    }
    assert_eq!(parse(&ask(&["centralizer", "t*s*T", "--json"])), json!([[2, 1, -2], [2, 3, -2]]));
}

#[test]
fn listed_classes_are_distinct_and_their_own_representatives() {
    let listed = in_paper(&["classes", "--length", "5", "--json"]).ok();
    assert_eq!(listed.lines().count(), 816);
    let expected: String = listed.lines().enumerate().map(|(n, w)| format!("{n}\t{w}\n")).collect();
    // Enough lines for several batches, over which the numbers must hold.
    let run = raag_reading(&[&["classify"], &PAPER[..]].concat(), listed.repeat(250).as_bytes());
    assert!(run.ok() == expected.repeat(250));
}

#[test]
fn explain_names_the_first_difference() {
    for (w1, w2, difference) in [
        ("1 2 -1", "1", "generator 2 is in the support of the core u1, but not of u2"),
        ("1 4", "1 4 4", "the factors on {4} have lengths 1 and 2"),
        ("1 2", "1 -2", "on {1,2}, no rotation of the pyramid p1 gives p2"),
    ] {
        let run = in_paper(&["explain", w1, w2]);
        assert_eq!(run.status, 1);
        assert!(run.stdout.ends_with(&format!("not conjugate: {difference}\n")), "{}", run.stdout);
    }
    let long = in_paper(&["explain", "[1,2]^5000", "[2,1]^5000"]).ok();
    assert!(long.len() < 3000 && long.contains("too large to draw"), "{long}");
    let wide = raag(&["explain", "--rank", "1000", "7 900", "900 7"]).ok();
    assert!(wide.contains(" 7  900 ") && wide.len() < 3000, "{wide}");
}

#[test]
fn pictures() {
    let folder = tempfile::tempdir().unwrap();
    let draw = |name: &str, arguments: &[&str]| {
        let path = folder.path().join(name);
        let common = ["draw", "--group", "<u,v,w|[u,v]>", "-o", path.to_str().unwrap()];
        raag(&[&common, arguments].concat()).ok();
        std::fs::read(path).unwrap()
    };
    let text = |bytes| String::from_utf8(bytes).unwrap();
    let svg = text(draw("p.svg", &["u*W", "--plus-colour", "teal", "--minus-color", "#123456"]));
    assert_eq!(svg.matches("<circle").count(), 5);
    assert!(["#008080", "#123456", ">w<"].iter().all(|part| svg.contains(part)), "{svg}");

    let width = |png: Vec<u8>| u32::from_be_bytes(png[16..20].try_into().unwrap());
    let small = draw("p.PNG", &["u", "--scale", "50"]);
    assert_ne!(
        small,
        draw("p", &["u", "--scale", "50", "--anti-aliasing", "1", "--format", "png"])
    );
    assert_eq!(2 * width(small), width(draw("p.png", &["u"])));

    assert!(text(draw("g.svg", &["--graph"])).starts_with("<svg"));
    assert_eq!(text(draw("g.dot", &["--graph"])).matches(" -- ").count(), 2);
    assert_eq!(text(draw("g.gv", &["--graph", "--join", "commuting"])).matches(" -- ").count(), 1);
}

#[test]
fn bad_arguments_are_named() {
    let cases: &[(&[&str], &str)] = &[
        (&["root", "1"], "--rank"),
        (&["root", "1", "--rank", "-3"], "cannot be negative"),
        (&["root", "1", "--rank", "1000001"], "rank 1000001 is past the limit"),
        (&["root", "1", "--rank", "2", "--generators", "a,b"], "cannot be used with"),
        (&["root", "a", "--group", "<a,b>", "--commuting", "ab"], "cannot be used with"),
        (&["root", "a", "--group", "<a,b | a^2*b>"], "--group, column 8: the relation `a^2*b`"),
        (&["root", "1", "--rank", "2", "--commuting", "(1,3)"], "--commuting, column 4: 3 is"),
        (&["root", "1", "--rank", "2", "--noncommuting", "(1,1)"], "commutes with itself"),
        (&["equal", "1", "-1,x", "--rank", "2"], "w2, column 4: expected an integer"),
        (&["root", "@no-such-file", "--rank", "2"], "cannot read no-such-file"),
        (&["equal", "@-", "@-", "--rank", "2"], "standard input is wanted twice"),
        (&["growth", "--length", "99999999999", "--rank", "2"], "past the limit"),
        (&["draw", "1", "--rank", "2", "-o", "p.jpg"], "end the name in .svg"),
        (&["draw", "1", "--rank", "2", "--plus-colour", "reddish"], "--plus-colour"),
        (&["draw", "1", "--rank", "2", "--scale", "-1"], "scale must be positive"),
        (&["draw", "[1]^1000000", "--rank", "1000"], "1000000000 beads"),
        (&["draw", "--graph", "--rank", "2", "--format", "png"], "SVG, DOT or TikZ"),
        (&["draw", "--graph", "--rank", "2", "--scale", "2"], "cannot be used with"),
    ];
    for (arguments, expected) in cases {
        let message = raag_reading(arguments, b"1").error();
        assert!(message.contains(expected), "{arguments:?}: {message}");
    }
}
