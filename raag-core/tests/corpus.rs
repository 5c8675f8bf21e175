//! The corpus that drives every language.

use raag_core::{AutomorphismKind, BigUint, Group, Result, Words};
use serde_json::{Value, from_value, json};

fn lists(words: &Words) -> Value {
    json!(words.iter().collect::<Vec<_>>())
}

fn small(count: BigUint) -> u64 {
    count.try_into().unwrap()
}

fn counts(counts: Vec<BigUint>) -> Value {
    counts.into_iter().map(small).collect()
}

fn pairs_of(group: Group) -> Value {
    json!(group.commuting_pairs().collect::<Vec<_>>())
}

fn read(path: &str) -> String {
    std::fs::read_to_string(format!("{}/../{path}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

/// What each operation's `args` and `answer` are, for every language.
fn answer(op: &str, group: &Group, args: &Value) -> Result<Value> {
    let w = |i: usize| from_value::<Vec<i32>>(args[i].clone()).unwrap();
    let ws = |i: usize| from_value::<Vec<Vec<i32>>>(args[i].clone()).unwrap();
    let number = |i: usize| args[i].as_i64().unwrap();
    let (map, subgroup) = (|| group.homomorphism(&ws(0), group), || group.subgroup(&ws(0)));
    let (other, length) = (|| group.subgroup(&ws(1)), || number(0) as usize);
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
        "elements" => json!(group.elements(length())?.collect::<Result<Vec<_>>>()?),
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
        "logarithm" => json!(group.logarithm(&w(0), &w(1))?),
        "classes" => json!(group.classes(length())?.collect::<Result<Vec<_>>>()?),
        "random_element" => json!(group.random_element(length(), number(1) as u64)?),
        "growth" => counts(group.growth(length())?),
        "conjugacy_growth" => counts(group.conjugacy_growth(length())?),
        "partial_conjugacy_growth" => counts(group.partial_conjugacy_growth(length())?),
        "direct_product" => {
            let pairs: Vec<(i32, i32)> = from_value(args[1].clone()).unwrap();
            pairs_of(group.direct_product(&Group::from_commuting(length(), pairs)?)?)
        }
        "from_relators" => json!(Group::from_relators(group.rank(), &ws(0)).ok().map(pairs_of)),
        "automorphism_generators" => {
            let mut all = group.automorphism_generators()?;
            all.retain(|f| f.kind() != Some(AutomorphismKind::Symmetry));
            all.iter().map(|f| lists(f.images())).collect()
        }
        "map_then" => lists(map()?.then(&group.homomorphism(&ws(1), group)?)?.images()),
        "map_power" => lists(map()?.power(number(1))?.images()),
        "map_equal" => json!(map()? == group.homomorphism(&ws(1), group)?),
        "map_order" => json!(map()?.order()?.map(small)),
        "is_injective" => json!(map()?.is_injective()?),
        "stabiliser" => {
            let stabiliser = group.stabiliser(&ws(0))?;
            json!((stabiliser.index(), stabiliser.contains(&w(1))?))
        }
        "express" => json!(subgroup()?.express(&w(1))?),
        "rewrite" => json!(subgroup()?.rewrite(&w(1))?),
        "presentation" => {
            let (generators, relators) = subgroup()?.presentation()?;
            json!((lists(&generators), relators.len()))
        }
        "subgroup_equal" => json!(subgroup()? == other()?),
        "is_subgroup_of" => json!(subgroup()?.is_subgroup_of(&other()?)?),
        "index_in" => json!(subgroup()?.index_in(&other()?)?),
        "intersection" => json!(subgroup()?.intersection(&other()?)?.index()),
        "subgroup_conjugator" => json!(subgroup()?.subgroup_conjugator(&other()?)?.is_some()),
        "normaliser" => json!(subgroup()?.normaliser()?.index()),
        "normal_closure" => json!(subgroup()?.normal_closure()?.index()),
        "normal_closure_under" => json!(subgroup()?.normal_closure_under(&ws(1))?.index()),
        "centraliser_within" => {
            let generators = subgroup()?.centraliser(&w(1))?;
            json!(group.subgroup(&Vec::from_iter(generators.iter()))?.contains(&w(2))?)
        }
        _ => panic!("no entry for {op}"),
    })
}

#[test]
fn every_case_gives_its_answer() -> Result<(), Box<dyn std::error::Error>> {
    let corpus = read("tests/cases.jsonl");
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

/// The corpus's names for the operations that it does not call by their own, or by that after `map_`
/// or `subgroup_`.
const CALLED: [(&str, &str); 7] = [
    ("homomorphism", "image"),
    ("subgroup", "cells"),
    ("map_kind", "automorphism_generators"),
    ("subgroup_conjugator", "conjugate_within"),
    ("subgroup_centraliser", "centraliser_within"),
    ("subgroup_conjugate_into", "conjugates_into"),
    ("subgroup_subgroup_conjugator", "subgroup_conjugator"),
];

#[test]
fn every_operation_of_the_tables_has_cases() {
    let (corpus, page) = (read("tests/cases.jsonl"), read("docs/operations.md"));
    let has_cases = |op: &str| corpus.contains(&format!("\"op\":\"{op}\""));
    let own_to_groups = page.split("\n## ").next().unwrap();
    let sections = [
        ("", "# Operations"),
        ("map_", "Methods of a map"),
        ("subgroup_", "Methods of a subgroup"),
    ];
    for (prefix, title) in sections {
        let section = page.split("\n## ").find(|section| section.starts_with(title)).unwrap();
        let rows = section.lines().filter_map(|line| line.strip_prefix("| `")?.split('`').next());
        assert!(rows.clone().count() > 5, "{title}");
        for name in rows.map(|name| if name == "==" { "equal" } else { name }) {
            let full = format!("{prefix}{name}");
            // A method cannot count the cases of the group's operation of the same name.
            let is_taken = own_to_groups.contains(&format!("\n| `{name}`"));
            let is_covered = match CALLED.iter().find(|(long, _)| *long == full) {
                Some((_, op)) => has_cases(op),
                None => has_cases(&full) || !is_taken && has_cases(name),
            };
            assert!(is_covered, "add lines for {full} to tests/cases.jsonl");
        }
    }
}
