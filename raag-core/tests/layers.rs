//! Each part of the source uses only the layers below it, as docs/architecture.md says.

use std::path::Path;

/// From the bottom. Each layer's modules, and the names that the crate's root exports from them.
const LAYERS: &[&[&str]] = &[
    &["error", "Error", "Place", "Result", "MAX_LENGTH", "MAX_RANK"],
    &["memory", "WORK_LIMIT"],
    &["engine"],
    &["group", "Group", "words", "Words"],
    &["answers", "piling", "Piling", "Apex"],
    &["subgroup", "Subgroup"],
    &["homomorphism", "Homomorphism", "AutomorphismKind"],
    &["census", "Classes", "Classifier", "Elements"],
    &["text", "draw"],
];

fn layer(name: &str) -> Option<usize> {
    LAYERS.iter().position(|names| names.contains(&name))
}

fn check(path: &Path, own: usize) {
    if path.is_dir() {
        return path.read_dir().unwrap().for_each(|entry| check(&entry.unwrap().path(), own));
    }
    let source = std::fs::read_to_string(path).unwrap();
    let code: String = source.lines().filter(|line| !line.trim().starts_with("//")).collect();
    for rest in code.split("crate::").skip(1).filter(|_| !path.ends_with("tests.rs")) {
        let words = rest
            .split([';', '('])
            .next()
            .unwrap()
            .split(|c: char| !c.is_alphanumeric() && c != '_');
        for name in words.take(if rest.starts_with('{') { usize::MAX } else { 1 }) {
            assert!(layer(name) <= Some(own), "{} uses {name}", path.display());
        }
    }
}

#[test]
fn no_part_uses_a_layer_above_it() {
    for entry in Path::new(env!("CARGO_MANIFEST_DIR")).join("src").read_dir().unwrap() {
        let path = entry.unwrap().path();
        match path.file_stem().unwrap().to_str().unwrap() {
            "lib" => {}
            name => check(&path, layer(name).expect(name)),
        }
    }
}
