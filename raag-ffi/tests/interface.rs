//! The header is fresh, and no exported symbol or status number goes or changes.

mod support;

use std::collections::BTreeSet;
use std::{env, fs};

use support::repository;

fn read(path: &str) -> String {
    fs::read_to_string(repository(path)).unwrap()
}

/// The committed lines that start with `prefix`.
fn promised(prefix: &str) -> BTreeSet<String> {
    read("raag-ffi/abi.txt").lines().filter(|l| l.starts_with(prefix)).map(Into::into).collect()
}

#[test]
fn header_is_fresh() {
    let config = cbindgen::Config::from_file(repository("raag-ffi/header.toml")).unwrap();
    let builder = cbindgen::Builder::new().with_src(repository("raag-ffi/src/lib.rs"));
    let mut header = Vec::new();
    builder.with_config(config).generate().unwrap().write(&mut header);
    if env::var_os("RAAG_WRITE_HEADER").is_some() {
        fs::write(repository("include/raag.h"), &header).unwrap();
    }
    assert!(read("include/raag.h").as_bytes() == header, "raag.h is stale: run `make header`");
}

#[test]
fn superseded_functions_come_last_and_nothing_sends_a_reader_to_them() {
    let header = read("include/raag.h");
    let (current, last) = header.split_at(header.find("Superseded by").unwrap());
    let names: Vec<_> = last.split("\nraag_status_t ").skip(1).map(first_name).collect();
    assert_eq!(names.len(), last.matches("Superseded by raag_").count());
    assert_eq!(names.len(), read("raag-ffi/src/superseded.rs").matches("no_mangle").count());
    for text in [current, &read("docs/c.md"), &read("docs/embedding.md")] {
        let mut mentions = text.match_indices("raag_").map(|(at, _)| first_name(&text[at..]));
        assert_eq!(mentions.find(|name| names.contains(name)), None);
    }
}

#[test]
fn status_numbers_are_the_committed_ones() {
    let header = read("include/raag.h");
    let lines = header.lines().filter_map(|line| line.trim().strip_suffix(','));
    let statuses = lines.filter(|line| line.starts_with("RAAG_")).map(Into::into);
    assert_eq!(promised("RAAG_"), statuses.collect());
}

#[test]
#[cfg(target_os = "linux")]
fn exported_symbols_are_the_committed_ones() {
    let mut nm = std::process::Command::new("nm");
    nm.args(["--dynamic", "--defined-only"]).arg(support::library_dir().join("libraag.so"));
    let table = support::run(&mut nm);
    let symbols = table.lines().filter_map(|line| line.split(' ').next_back()).map(Into::into);
    assert_eq!(promised("raag_"), symbols.collect());
}

/// The core's errors are non-exhaustive, so the compiler cannot tell when one has no status.
#[test]
fn every_error_of_the_core_has_a_status() {
    let statuses = read("raag-ffi/src/status.rs");
    for (file, name, path) in [
        ("error.rs", "Error", "Error"),
        ("text/error.rs", "ErrorKind", "text::ErrorKind"),
        ("draw/error.rs", "Error", "draw::Error"),
    ] {
        let source = read(&format!("raag-core/src/{file}"));
        let body = between(&source, &format!("pub enum {name} {{"), "\n}");
        let lines = body.lines().filter_map(|line| line.strip_prefix("    "));
        let variants = lines.filter(|line| line.starts_with(char::is_uppercase));
        let variants: BTreeSet<_> = variants.map(first_name).collect();
        let conversion = format!("impl From<{}>", path.trim_end_matches("Kind"));
        let arms = between(&statuses, &conversion, "_ => RAAG_INTERNAL_ERROR");
        let mapped = arms.split(&format!("{path}::")).skip(1).map(first_name).collect();
        assert!(variants.contains("OutOfMemory"), "{file}");
        assert_eq!(variants, mapped, "give each error of {file} a status in status.rs");
    }
}

fn between<'a>(text: &'a str, start: &str, end: &str) -> &'a str {
    text.split_once(start).unwrap().1.split_once(end).unwrap().0
}

fn first_name(text: &str) -> &str {
    text.split(|c: char| !c.is_alphanumeric() && c != '_').next().unwrap()
}
