//! The corpus that drives every language.

use raag_core::{Group, Result, Words};
use serde_json::{Value, from_value, json};

fn lists(words: &Words) -> Value {
    json!(words.iter().collect::<Vec<_>>())
}

fn answer(op: &str, group: &Group, args: &Value) -> Result<Value> {
    let w = |i: usize| from_value::<Vec<i32>>(args[i].clone()).unwrap();
    let ws = |i: usize| from_value::<Vec<Vec<i32>>>(args[i].clone()).unwrap();
    let number = |i: usize| args[i].as_i64().unwrap();
    let (map, subgroup) = (|| group.homomorphism(&ws(0), group), || group.subgroup(&ws(0)));
    Ok(match op {
        "conjugator" => json!(group.conjugator(&w(0), &w(1))?),
        "is_conjugate" => json!(group.is_conjugate(&w(0), &w(1))?),
        "equal" => json!(group.equal(&w(0), &w(1))?),
        "is_identity" => json!(group.is_identity(&w(0))?),
        "normal_form" => json!(group.normal_form(&w(0))?),
        "class_representative" => json!(group.class_representative(&w(0))?),
        "root" => json!(group.root(&w(0))?),
        "power" => json!(group.power(&w(0), number(1))?),
        "centraliser" => lists(&group.centraliser(&w(0))?),
        "classify" => {
            let mut batch = Words::new();
            ws(0).iter().try_for_each(|word| batch.push(word))?;
            json!(group.classify(batch.letters(), batch.offsets(), 1)?.0)
        }
        "cyclically_reduce" => json!(group.cyclically_reduce(&w(0))?),
        "elements" => json!(group.elements(number(0) as usize)?.collect::<Result<Vec<_>>>()?),
        "growth_series" => json!(group.growth_series()?),
        "tuples_conjugate" => json!(group.simultaneous_conjugator(&ws(0), &ws(1))?.is_some()),
        "simultaneous_conjugator" => json!(group.simultaneous_conjugator(&ws(0), &ws(1))?),
        "common_centraliser" => lists(&group.common_centraliser(&ws(0))?),
        "image" => json!(map()?.image(&w(1))?),
        "inner_conjugator" => json!(map()?.inner_conjugator()?),
        "inverse" => json!(map()?.inverse()?.map(|inverse| lists(inverse.images()))),
        "cells" => json!(subgroup()?.cells()),
        "index" => json!(subgroup()?.index()),
        "contains" => json!(subgroup()?.contains(&w(1))?),
        "conjugate_within" => json!(subgroup()?.conjugator(&w(1), &w(2))?.is_some()),
        "conjugates_into" => json!(subgroup()?.conjugate_into(&ws(1))?.is_some()),
        _ => panic!("no entry for {op}"),
    })
}

#[test]
fn every_case_gives_its_answer() -> Result<(), Box<dyn std::error::Error>> {
    let corpus =
        std::fs::read_to_string(concat!(env!("CARGO_MANIFEST_DIR"), "/../tests/cases.jsonl"))?;
    assert!(corpus.lines().count() > 300);
    for line in corpus.lines() {
        let case: Value = serde_json::from_str(line)?;
        let pairs: Vec<(i32, i32)> = from_value(case["commuting"].clone())?;
        let group = Group::from_commuting(from_value(case["rank"].clone())?, pairs)?;
        let found = answer(case["op"].as_str().unwrap(), &group, &case["args"]);
        assert_eq!(found.as_ref(), Ok(&case["answer"]), "{line}");
    }
    Ok(())
}
