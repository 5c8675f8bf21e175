//! All that the page shows for one question.

use raag_core::Group;
use raag_core::draw::{self, GraphOptions, PilingOptions, Relation};
use raag_core::text::NamedGroup;
use serde_json::{Value, json};

use crate::question::{self, Fault, labels};
use crate::shown::shown;
use crate::{slides, spelling};

/// The parts that can be given. The others have their `faults`, by the field that they belong to.
pub fn answer(question: &Value) -> Value {
    let field = |name: &str| question[name].as_str().unwrap_or_default();
    let mut answer = json!({"faults": {}});
    let named =
        match question::group(field("group"), field("format"), field("edges") != "noncommuting") {
            Ok(named) => named,
            Err(fault) => return json!({"faults": {"group": fault.0}}),
        };
    let named = match question::with_orders(named, field("orders")) {
        Ok(named) => named,
        Err(fault) => return json!({"faults": {"orders": fault.0}}),
    };
    let mut attempt = |key: &str, field: &str, part: Result<Value, Fault>| match part {
        Ok(value) => answer[key] = value,
        Err(fault) => answer["faults"][field] = fault.0,
    };
    attempt("group", "group", about_group(&named));
    match ["w1", "w2"].map(|name| question::word(&named, field(name))) {
        [Ok(w1), Ok(w2)] => {
            attempt("words", "answer", about_words(&named, &w1, &w2));
            // The slides show pilings, which need infinite orders. The page says so.
            if named.group.orders().all(|order| order == 0) {
                let slide = question["slide"].as_u64().unwrap_or(0) as usize;
                let each_letter = question["eachLetter"] == true;
                attempt("slide", "answer", slides::slide(&named, [&w1, &w2], each_letter, slide));
            }
        }
        words => {
            for (name, word) in ["w1", "w2"].into_iter().zip(words) {
                if let Err(fault) = word {
                    answer["faults"][name] = fault.0;
                }
            }
        }
    }
    answer
}

fn about_group(named: &NamedGroup) -> Result<Value, Fault> {
    let (mut graph, mut look) = (GraphOptions::default(), PilingOptions::default());
    (graph.relation, graph.names, look.names) = (Relation::Commuting, labels(named), labels(named));
    let remarks = named
        .notes
        .iter()
        .map(String::as_str)
        .chain(named.warnings.iter().map(|warning| warning.message()));
    Ok(json!({
        "rank": named.group.rank(),
        "names": labels(named),
        "spellings": spelling::names(named)?.iter().collect::<Vec<_>>(),
        "samples": spelling::samples(named)?,
        "commuting": named.group.commuting_pairs().collect::<Vec<_>>(),
        "orders": named.group.orders().collect::<Vec<_>>(),
        "warnings": remarks.collect::<Vec<_>>(),
        // The page takes its typeset names from the empty piling of a free group.
        "labels": Group::free(named.group.rank())?.piling(&[])?.to_svg(&look)?,
        "svg": draw::graph_svg(&named.group, &graph)?,
        "tikz": draw::graph_tikz(&named.group, &graph).ok(),
    }))
}

fn about_words(named: &NamedGroup, w1: &[i32], w2: &[i32]) -> Result<Value, Fault> {
    let group = &named.group;
    let about = |word: &[i32]| -> Result<Value, Fault> {
        let (root, exponent) = group.root(word)?;
        Ok(json!({
            "normalForm": shown(&group.normal_form(word)?),
            "core": shown(&group.cyclically_reduce(word)?.0),
            "representative": shown(&group.class_representative(word)?),
            "order": group.order(word)?.map(|order| order.to_string()),
            "root": shown(&root),
            "exponent": exponent,
            "centraliser": group.centraliser(word)?.iter().map(shown).collect::<Vec<_>>(),
        }))
    };
    let x = group.conjugator(w1, w2)?;
    Ok(json!({"conjugator": x.as_deref().map(shown), "each": [about(w1)?, about(w2)?]}))
}
