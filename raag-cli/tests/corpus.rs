//! The corpus that drives every language, through the command's JSON.

mod common;

use common::{raag, raag_reading, read};
use serde_json::{Value, json};

/// The operations that no command offers.
const SKIPPED: [&str; 7] = [
    "direct_product",
    "index_in",
    "is_injective",
    "map_order",
    "normal_closure",
    "normal_closure_under",
    "rewrite",
];

/// The same, with each number that is written as a string made a number.
fn unquoted(value: Value) -> Value {
    value.to_string().replace('"', "").parse().unwrap()
}

/// A relator as a product of the generators a1, a2, …
fn product(word: &Value) -> String {
    let letters = word.as_array().unwrap().iter().map(|letter| letter.as_i64().unwrap());
    letters.fold("1".into(), |text, x| format!("{text}*a{}^{}", x.abs(), x.signum()))
}

fn from_relators(case: &Value) -> Value {
    let names: Vec<_> = (1..=case["rank"].as_u64().unwrap()).map(|n| format!("a{n}")).collect();
    let relators: Vec<_> = case["args"][0].as_array().unwrap().iter().map(product).collect();
    let presentation = format!("<{} | {}>", names.join(","), relators.join(", "));
    let run = raag(&["describe", "--json", "--group", &presentation]);
    if run.status == 2 {
        assert!(run.stderr.contains("the relation"), "{run:?}");
        return Value::Null;
    }
    run.stdout.parse::<Value>().unwrap()["commuting"].take()
}

/// raag-core/tests/corpus.rs says what each operation means.
fn answer(case: &Value) -> Value {
    let [rank, pairs] = ["rank", "commuting"].map(|key| case[key].to_string());
    let [a, b, c] = [0, 1, 2].map(|i| case["args"][i].to_string());
    let run = |command: &[&str]| {
        let group = ["--json", "--rank", &rank, "--commuting", &pairs];
        raag_reading(&[command, &group].concat(), a.as_bytes())
    };
    let ask = |command: &[&str]| serde_json::from_str::<Value>(&run(command).stdout).unwrap();
    let all = |command: &[&str]| -> Vec<Value> {
        run(command).ok().lines().map(|line| line.parse().unwrap()).collect()
    };
    let lines = |command: &[&str], key: &str| -> Vec<Value> {
        all(command).iter_mut().map(|line| line[key].take()).collect()
    };
    let index = |h: &Value| ask(&["subgroup", &h.to_string()])["index"].take();
    let contains = |h: &Value, w: &str| run(&["member", "-q", &h.to_string(), w]).status == 0;
    let fields = |value: Value, keys: [&str; 2]| json!(keys.map(|key| &value[key]));
    match case["op"].as_str().unwrap() {
        "conjugator" => ask(&["conjugate", &a, &b])["conjugator"].take(),
        "is_conjugate" => {
            // The steps reach their verdict by themselves.
            let (steps, verdict) = (run(&["explain", &a, &b]), run(&["conjugate", &a, &b]));
            assert_eq!(steps.status, verdict.status);
            assert_eq!(steps.stdout.contains("not conjugate"), steps.status == 1);
            ask(&["conjugate", &a, &b])["conjugate"].take()
        }
        "equal" => ask(&["equal", &a, &b])["equal"].take(),
        "is_identity" => json!(run(&["equal", "-q", &a, "[]"]).status == 0),
        "normal_form" => ask(&["normal-form", &a]),
        "class_representative" => lines(&["classify"], "representative").remove(0),
        "root" => fields(ask(&["root", &a]), ["root", "exponent"]),
        "power" => ask(&["normal-form", &format!("{a}^{b}")]),
        "centraliser" => ask(&["centraliser", &a]),
        "classify" => json!(lines(&["classify"], "class")),
        "cyclically_reduce" => fields(ask(&["cyclically-reduce", &a]), ["core", "conjugator"]),
        "logarithm" => ask(&["logarithm", &a, &b])["exponent"].take(),
        command @ ("elements" | "classes") => json!(all(&[command, "--length", &a])),
        "random_element" => ask(&["random-element", "--length", &a, "--seed", &b]),
        "growth_series" => unquoted(fields(ask(&["growth-series"]), ["numerator", "denominator"])),
        "growth" => unquoted(ask(&["growth", "--length", &a])["elements"].take()),
        "conjugacy_growth" | "partial_conjugacy_growth" => {
            let counts = ask(&["growth", "--length", &a])["classes"].take();
            unquoted(counts.as_array().unwrap().iter().filter(|n| !n.is_null()).cloned().collect())
        }
        "from_relators" => from_relators(case),
        "tuples_conjugate" => ask(&["simultaneous-conjugator", &a, &b])["conjugate"].take(),
        "simultaneous_conjugator" => ask(&["simultaneous-conjugator", &a, &b])["conjugator"].take(),
        "common_centraliser" => ask(&["common-centraliser", &a]),
        "image" => ask(&["image", &a, &b]),
        "inner_conjugator" => ask(&["inner", &a])["conjugator"].take(),
        "inverse" => ask(&["inverse", &a]),
        "map_then" => ask(&["image", &a, "--then", &b]),
        "map_power" => ask(&["image", &a, "--power", &b]),
        "map_equal" => ask(&["equal-maps", &a, &b])["equal"].take(),
        "automorphism_generators" => {
            let mut maps = all(&["automorphisms"]);
            maps.retain(|map| map["kind"] != "symmetry");
            maps.iter_mut().map(|map| map["images"].take()).collect()
        }
        key @ ("cells" | "index") => ask(&["subgroup", &a])[key].take(),
        "contains" => ask(&["member", &a, &b])["member"].take(),
        "conjugate_within" => ask(&["conjugate", "--within", &a, &b, &c])["conjugate"].take(),
        "conjugates_into" => ask(&["conjugate-into", &a, &b])["conjugate"].take(),
        "express" => ask(&["member", &a, &b])["word"].take(),
        "presentation" => {
            let found = ask(&["subgroup", &a, "--presentation"]);
            json!([found["generators"], found["relators"].as_array().unwrap().len()])
        }
        "subgroup_equal" => ask(&["compare-subgroups", &a, &b])["equal"].take(),
        "is_subgroup_of" => ask(&["compare-subgroups", &a, &b])["h_in_k"].take(),
        "subgroup_conjugator" => {
            json!(ask(&["compare-subgroups", &a, &b])["conjugator"].is_array())
        }
        "intersection" => index(&ask(&["intersection", &a, &b])),
        "normaliser" => index(&ask(&["normaliser", &a])),
        "stabiliser" => {
            let h = ask(&["stabiliser", &a]);
            json!([index(&h), contains(&h, &b)])
        }
        "centraliser_within" => json!(contains(&ask(&["centraliser", "--within", &a, &b]), &c)),
        op => panic!("no entry for {op}"),
    }
}

#[test]
fn every_case_gives_its_answer() {
    for line in read("tests/cases.jsonl").lines() {
        let case: Value = serde_json::from_str(line).unwrap();
        if !SKIPPED.iter().any(|&op| case["op"] == op) {
            assert_eq!(answer(&case), case["answer"], "{line}");
        }
    }
}
