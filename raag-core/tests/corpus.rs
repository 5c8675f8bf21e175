//! The corpus that drives every language.

use raag_core::Group;
use serde_json::{Value, from_value, json};

#[test]
fn every_case_gives_its_answers() -> Result<(), Box<dyn std::error::Error>> {
    let corpus =
        std::fs::read_to_string(concat!(env!("CARGO_MANIFEST_DIR"), "/../tests/cases.jsonl"))?;
    assert!(corpus.lines().count() > 300);
    for line in corpus.lines() {
        let case: Value = serde_json::from_str(line)?;
        let pairs: Vec<(i32, i32)> = from_value(case["commuting"].clone())?;
        let group = Group::from_commuting(from_value(case["rank"].clone())?, pairs)?;
        let w1: Vec<i32> = from_value(case["w1"].clone())?;
        let w2: Vec<i32> = from_value(case["w2"].clone())?;
        let (root, exponent) = group.root(&w1)?;
        assert_eq!(group.is_conjugate(&w1, &w2)?, !case["conjugator"].is_null(), "{line}");
        for (key, answer) in [
            ("conjugator", json!(group.conjugator(&w1, &w2)?)),
            ("normal_form", json!(group.normal_form(&w1)?)),
            ("core", json!(group.piling(&w1)?.cyclically_reduce()?.0.normal_form())),
            ("representative", json!(group.class_representative(&w1)?)),
            ("root", json!(root)),
            ("exponent", json!(exponent)),
        ] {
            assert_eq!(answer, case[key], "{key} of {line}");
        }
    }
    Ok(())
}
