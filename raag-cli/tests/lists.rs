//! Lists of words and maps as arguments, and the commands that take them.

mod common;

use common::{Run, raag, raag_reading};

fn in_path(arguments: &[&str]) -> Run {
    raag(&[arguments, &["--group", "<a,b,c,d | [a,b],[b,c],[c,d]>"]].concat())
}

#[test]
fn each_spelling_of_a_map() {
    for map in [
        "a -> a*b, d -> d^c",
        "a↦ab; d↦d",
        "[a -> a b]",
        "ab, b, c, d",
        "[ a*b, b,\n  c, d ]",
        "[[1,2],[2],[3],[4]]",
        "[ [ 1, 2 ], [ 2 ],\n  [ 3 ], [ 4 ] ];\n",
        "[1,2]\n[2]\n[3]\n[4]\n",
        "a*\n b\nb\n\nc*d\n *D\nd",
        "a -> a*Comm(a,b)*b,\n",
    ] {
        let run = raag_reading(
            &["image", "--group", "<a,b,c,d | [a,b],[b,c],[c,d]>", "@-"],
            map.as_bytes(),
        );
        assert_eq!(run.ok(), "a -> a*b, b -> b, c -> c, d -> d\n", "{map}");
    }
}

#[test]
fn faults_name_their_cause() {
    for (arguments, cause) in [
        (&["image", "b -> d"][..], "a and b commute, but their images do not"),
        (&["image", "a -> b, a -> c"], "column 9: this generator has an image already"),
        (&["image", "a^2 -> b"], "one generator before the arrow"),
        (&["image", "a -> b, c"], "column 9: expected a generator, ->"),
        (&["image", "a -> "], "expected an image"),
        (&["image", "a -> z"], "column 6"),
        (&["image", "a, b, c"], "needs 4 images"),
        (&["image", "a -> t", "--target", "<t | >"], "b needs an image"),
        (&["image", "a -> a^2", "--power", "-1"], "not bijective"),
        (&["image", "a -> a^2", "--power", "40"], "past the limit"),
        (&["automorphisms", "--limit", "1"], "passed its limit of 1 steps"),
        (&["subgroup", "a,,b"], "column 3: expected a word"),
        (&["subgroup", "1,1\n[3]"], "one word or several"),
        (&["subgroup", "[1,2]"], "one word or several"),
        (&["subgroup", "a*b", "--limit", "1000"], "not convex"),
        (&["simultaneous-conjugator", "a, b", "a"], "different lengths"),
        (&["stabiliser", "[1,1],[1,2],[1,2],[1,2]"], "no permutation"),
    ] {
        let message = in_path(arguments).error();
        assert!(message.contains(cause), "{message}");
    }
    assert!(in_path(&["image", "@-"]).stderr.contains("standard input is empty"));
    assert!(in_path(&["subgroup", "[a,b]"]).stderr.contains("list of two words"));
}

#[test]
fn each_automorphism_is_undone_by_the_inverse_beside_it() {
    let listed = in_path(&["automorphisms"]).ok();
    assert!(listed.lines().count() > 8);
    for line in listed.lines() {
        let [_, map, inverse] = line.split('\t').collect::<Vec<_>>()[..] else { panic!("{line}") };
        assert_eq!(in_path(&["equal-maps", map, "--then", inverse, ""]).ok(), "equal\n");
    }
}

#[test]
fn subgroups_that_are_answers_feed_back_in() {
    let even = in_path(&["stabiliser", "[2,1],[1,2],[1,2],[1,2]"]).ok();
    assert!(in_path(&["subgroup", &even]).ok().starts_with("index = 2\n"));
    let both = in_path(&["intersection", &even, "a, b"]).ok();
    assert_eq!(in_path(&["compare-subgroups", &both, "a^2, b"]).ok(), "equal\n");
    let normaliser = in_path(&["normaliser", "b^2"]).ok();
    assert_eq!(in_path(&["compare-subgroups", &normaliser, "<a, b, c>"]).ok(), "equal\n");
    let run = in_path(&["compare-subgroups", "--json", "a^d", "a"]);
    let expected = r#"{"equal": false, "h_in_k": false, "k_in_h": false, "conjugator": [4]}"#;
    assert_eq!((run.status, run.stdout.trim()), (1, expected));
}

fn in_free(arguments: &[&str], stdin: &str) -> Run {
    raag_reading(&[arguments, &["--generators", "a,b"]].concat(), stdin.as_bytes())
}

#[test]
fn every_command_takes_every_spelling_of_a_list() {
    for list in ["['ab', 'ba']", "[ a*b, b*a ]", "[[1,2],[2,1]]", "ab\nba\n"] {
        assert_eq!(in_free(&["normal-form"], list).ok(), "a*b\nb*a\n");
        assert_eq!(in_free(&["common-centraliser", "@-"], list).ok(), "");
        assert_eq!(in_free(&["image", "@-"], list).ok(), "a -> a*b, b -> b*a\n");
    }
    for list in [r"\langle a^2, b \rangle", "Group([ a^2, b ])"] {
        assert_eq!(in_free(&["compare-subgroups", list, "b, aa"], "").ok(), "equal\n");
    }
    assert_eq!(in_free(&["image", "[ a, b ] -> [ a*b, a ]"], "").ok(), "a -> a*b, b -> a\n");
    assert!(in_free(&["subgroup", "(a,b)"], "").stderr.contains("commutator"));
    assert!(in_free(&["subgroup", "@-"], "a\tb\n").stderr.contains("tab"));
    assert_eq!(in_free(&["normal-form", "--column", "word"], "ID,WORD\n1,aAb\n").ok(), "b\n");
}

#[test]
fn permutations_as_cycles() {
    for (text, index, warns) in [
        ("(1,2),(1,2)", 2, true),
        ("[ (1,2,3), (1,3,2) ]", 3, true),
        ("(1,2)(3,4), (2,3)", 4, false),
        ("[2,3,1], [1,3,2]", 3, false),
    ] {
        let run = in_free(&["stabiliser", text], "");
        assert_eq!(run.stderr.contains("read as cycles"), warns, "{text}");
        let found = in_free(&["subgroup", "@-"], &run.stdout).ok();
        assert!(found.starts_with(&format!("index = {index}\n")), "{text}");
    }
}
