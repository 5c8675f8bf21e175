//! The corpus that drives every language, through the command's JSON.

mod common;

use common::{raag_reading, read};
use serde_json::{Value, json};

fn answer(case: &Value) -> Value {
    let [rank, pairs] = ["rank", "commuting"].map(|key| case[key].to_string());
    let [a, b, c] = [0, 1, 2].map(|i| case["args"][i].to_string());
    let run = |command: &[&str]| {
        let group = ["--json", "--rank", &rank, "--commuting", &pairs];
        raag_reading(&[command, &group].concat(), a.as_bytes())
    };
    let ask = |command: &[&str]| serde_json::from_str::<Value>(&run(command).stdout).unwrap();
    let lines = |command: &[&str], key: &str| -> Vec<Value> {
        let field = |line| serde_json::from_str::<Value>(line).unwrap()[key].take();
        run(command).ok().lines().map(field).collect()
    };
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
        "elements" => {
            let listed = run(&["elements", "--length", &a]).ok();
            listed.lines().map(|line| line.parse::<Value>().unwrap()).collect()
        }
        "growth_series" => {
            let series = fields(ask(&["growth-series"]), ["numerator", "denominator"]);
            series.to_string().replace('"', "").parse().unwrap()
        }
        "tuples_conjugate" => ask(&["simultaneous-conjugator", &a, &b])["conjugate"].take(),
        "simultaneous_conjugator" => ask(&["simultaneous-conjugator", &a, &b])["conjugator"].take(),
        "common_centraliser" => ask(&["common-centraliser", &a]),
        "image" => ask(&["image", &a, &b]),
        "inner_conjugator" => ask(&["inner", &a])["conjugator"].take(),
        "inverse" => ask(&["inverse", &a]),
        key @ ("cells" | "index") => ask(&["subgroup", &a])[key].take(),
        "contains" => ask(&["member", &a, &b])["member"].take(),
        "conjugate_within" => ask(&["conjugate", "--within", &a, &b, &c])["conjugate"].take(),
        "conjugates_into" => ask(&["conjugate-into", &a, &b])["conjugate"].take(),
        op => panic!("no entry for {op}"),
    }
}

#[test]
fn every_case_gives_its_answer() {
    for line in read("tests/cases.jsonl").lines() {
        let case: Value = serde_json::from_str(line).unwrap();
        assert_eq!(answer(&case), case["answer"], "{line}");
    }
}
