//! Each part of the source uses only its own row of the table in docs/architecture.md, and those below.

use std::collections::HashMap;
use std::fs::read_to_string;
use std::path::Path;

/// The height of each module, and of each name that the crate's root exports from one.
type Heights<'a> = HashMap<&'a str, usize>;

fn identifiers(code: &str) -> impl Iterator<Item = &str> {
    code.split(|c: char| !c.is_alphanumeric() && c != '_').filter(|word| !word.is_empty())
}

fn heights<'a>(page: &'a str, lib: &'a str) -> Heights<'a> {
    let section = page.split("\n## ").find(|text| text.starts_with("The core's layers")).unwrap();
    let rows = section.lines().filter_map(|line| line.strip_prefix("| `")?.split('|').next());
    let mut heights = Heights::new();
    for (height, parts) in rows.rev().enumerate() {
        heights.extend(identifiers(parts).filter(|&word| word != "rs").map(|part| (part, height)));
    }
    for export in lib.split("\npub use ").skip(1) {
        let path = export.split(';').next().unwrap();
        let module = identifiers(path).next().unwrap();
        if let Some(&height) = heights.get(module) {
            let names = identifiers(path.rsplit("::").next().unwrap());
            heights.extend(names.map(|name| (name, height)));
        }
    }
    heights
}

fn check(path: &Path, own: usize, heights: &Heights) {
    if path.is_dir() {
        for entry in path.read_dir().unwrap() {
            check(&entry.unwrap().path(), own, heights);
        }
    } else if !path.ends_with("tests.rs") {
        let source = read_to_string(path).unwrap();
        let code: String = source.lines().filter(|line| !line.trim().starts_with("//")).collect();
        for rest in code.split("crate::").skip(1) {
            let names = identifiers(rest.split([';', '(']).next().unwrap());
            for name in names.take(if rest.starts_with('{') { usize::MAX } else { 1 }) {
                assert!(heights.get(name) <= Some(&own), "{} uses {name}", path.display());
            }
        }
    }
}

#[test]
fn no_part_uses_a_layer_above_it() {
    let core = Path::new(env!("CARGO_MANIFEST_DIR"));
    let page = read_to_string(core.join("../docs/architecture.md")).unwrap();
    let lib = read_to_string(core.join("src/lib.rs")).unwrap();
    let heights = heights(&page, &lib);
    assert!(heights["Subgroup"] > heights["Group"]);
    for entry in core.join("src").read_dir().unwrap() {
        let path = entry.unwrap().path();
        let part = path.file_stem().unwrap().to_str().unwrap();
        if part != "lib" {
            let own = heights.get(part).unwrap_or_else(|| panic!("the table lacks {part}"));
            check(&path, *own, &heights);
        }
    }
}
