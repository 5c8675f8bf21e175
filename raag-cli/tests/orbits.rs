//! Orbits under automorphisms, and twisted conjugacy: their corpora, their text and their errors.

mod common;

use common::{Run, raag, read};
use serde_json::{Value, json};

fn cases(path: &str) -> Vec<Value> {
    let cases: Vec<Value> = read(path).lines().map(|line| line.parse().unwrap()).collect();
    assert!(cases.len() > 100);
    cases
}

fn in_group_of(case: &Value, command: &[&str]) -> Run {
    let [rank, pairs] = ["rank", "commuting"].map(|key| case[key].to_string());
    raag(&[command, &["--json", "--rank", &rank, "--commuting", &pairs]].concat())
}

/// An answer whose exit status must agree with its field `verdict`.
fn decided(run: Run, verdict: &str) -> Value {
    let answer: Value = run.stdout.parse().unwrap_or_else(|_| panic!("{run:?}"));
    assert_eq!(run.status, i32::from(answer[verdict] == false), "{run:?}");
    answer
}

/// The map is bijective, and takes each of `words1` to a conjugate of its partner.
fn check_map(case: &Value, map: &Value, partners: &Value) {
    let (map, words) = (map.to_string(), case["words1"].as_array().unwrap());
    in_group_of(case, &["inverse", &map]).ok();
    assert_eq!(words.len(), partners.as_array().unwrap().len());
    for (i, word) in words.iter().enumerate() {
        let image = in_group_of(case, &["image", &map, &word.to_string()]).ok();
        let run = in_group_of(case, &["conjugate", "-q", image.trim(), &partners[i].to_string()]);
        assert_eq!(run.status, 0, "{case}");
    }
}

#[test]
fn the_corpus_of_orbits() {
    for case in &cases("tests/orbits.jsonl") {
        let [words1, words2] = ["words1", "words2"].map(|key| case[key].to_string());
        let flags: &[&str] = if case["twists"] == true { &["--untwisted"] } else { &[] };
        if case["twists"] == true {
            assert!(in_group_of(case, &["minimise", &words1]).error().contains("--untwisted"));
        }
        let ask = |command: &[&str]| in_group_of(case, &[command, flags].concat());

        let least: Value = ask(&["minimise", &words1]).ok().parse().unwrap();
        let words = least["words"].as_array().unwrap();
        let length: usize = words.iter().map(|word| word.as_array().unwrap().len()).sum();
        assert_eq!(json!(length), case["least"], "{case}");
        check_map(case, &least["map"], &least["words"]);

        let between = decided(ask(&["automorphism-between", &words1, &words2]), "automorphic");
        if case["automorphic"] == true {
            assert_eq!(between["automorphic"], true, "{case}");
            check_map(case, &between["map"], &case["words2"]);
        } else {
            assert_eq!(between, json!({"automorphic": false, "map": null}), "{case}");
        }
        if words.len() == 1 {
            let answer = decided(ask(&["primitive", &case["words1"][0].to_string()]), "primitive");
            assert_eq!(answer, json!({"primitive": length == 1}), "{case}");
        }
    }
}

#[test]
fn the_corpus_of_twisted_conjugacy() {
    for case in &cases("tests/twisted.jsonl") {
        let images: Value = case["images"].as_array().unwrap().iter().map(|x| json!([x])).collect();
        let [map, w1, w2] = [&images, &case["w1"], &case["w2"]].map(Value::to_string);
        let run = in_group_of(case, &["twisted-conjugator", &map, &w1, &w2]);
        let answer = decided(run, "conjugate");
        assert_eq!(answer["conjugate"], case["conjugate"], "{case}");
        if case["conjugate"] == true {
            let x = answer["conjugator"].to_string();
            let image = in_group_of(case, &["image", &map, &x]).ok();
            let twisted = format!("({})^-1*({w2})*({x})", image.trim());
            assert_eq!(in_group_of(case, &["equal", "-q", &w1, &twisted]).status, 0, "{case}");
        }
    }
}

/// Runs a command, whose arguments have no spaces.
fn run(command: &str) -> Run {
    raag(&command.split(' ').collect::<Vec<_>>())
}

#[test]
fn printed_maps_read_back() {
    for (group, w1, w2) in
        [("--generators=a,b", "a*b^2*a*b^2", "b^2"), ("--rank=2", "[1,2,2,1,2,2]", "[2,2]")]
    {
        let takes_w1_to = |map: &str, w: &str| {
            let image = raag(&["image", group, map.strip_prefix("f = ").unwrap(), w1]).ok();
            raag(&["conjugate", group, image.trim(), w]).ok();
        };
        let least = raag(&["minimize", group, &format!("[{w1}]")]).ok();
        let (word, map) = least.split_once('\n').unwrap();
        takes_w1_to(map, word.strip_prefix("u1 = ").unwrap());
        let [ws1, ws2] = [w1, w2].map(|w| format!("[{w}]"));
        takes_w1_to(
            raag(&["automorphism-between", group, &ws1, &ws2]).ok().lines().last().unwrap(),
            w2,
        );
    }
}

#[test]
fn a_no_has_status_1() {
    for (command, text) in [
        ("primitive a^2", "not primitive\n"),
        ("automorphism-between a^2*b^2 a*b*A*B", "not automorphic\n"),
        ("twisted-conjugator a->b,b->a a a*b", "not conjugate\n"),
    ] {
        let no = run(&format!("{command} --generators a,b"));
        assert_eq!((no.status, no.stdout.as_str()), (1, text), "{no:?}");
    }
}

#[test]
fn errors_name_the_generators() {
    let twist = "generator s by generator t, so only orbits under its untwisted automorphisms \
                 are decided; ask for those with --untwisted\n";
    let squares = "a^2*b^2*c^2*d^2 a*b*A*B*c*d*C*D --generators a,b,c,d";
    for (command, expected) in [
        ("minimise s --group <s,t|[s,t]>", twist),
        ("primitive s --group <s,t|[s,t]>", twist),
        ("automorphism-between s t --group <s,t|[s,t]>", twist),
        ("twisted-conjugator t->s*t s s --generators s,t", "generator t is no conjugate"),
        ("twisted-conjugator s->t s s --generators s,t", "s and t both go to generator t\n"),
        ("automorphism-between s,t s --generators s,t", "2 and 1"),
        (&format!("automorphism-between {squares} --limit 1"), "limit of 1 step"),
    ] {
        let message = run(command).error();
        assert!(message.contains(expected), "{command}: {message}");
    }
    assert_eq!(run(&format!("automorphism-between {squares}")).status, 1);
}
