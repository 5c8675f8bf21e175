//! Builds the programs of `tests/c` against the release library, and runs them. Each must exit
//! with 0 and leave standard error empty. With `RAAG_VALGRIND` set they run under valgrind.

#![cfg(unix)]

mod support;

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use support::{library_dir, repository, run};

fn under_valgrind() -> bool {
    env::var_os("RAAG_VALGRIND").is_some()
}

fn rustc() -> Command {
    Command::new(env::var_os("RUSTC").unwrap_or("rustc".into()))
}

/// Builds `tests/c/NAME.c` as strict C99.
fn build(name: &str) -> PathBuf {
    let version = run(rustc().arg("-vV"));
    let host = version.lines().find_map(|line| line.strip_prefix("host: ")).unwrap();
    let mut build = cc::Build::new();
    build.host(host).target(host).opt_level(1).debug(true).cargo_metadata(false);
    build.std("c99").flag("-pedantic").warnings(true).warnings_into_errors(true);
    let program = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    let mut compiler = build.include(repository("include")).get_compiler().to_command();
    compiler.arg(repository(&format!("tests/c/{name}.c"))).arg("-o").arg(&program);
    compiler.arg("-L").arg(library_dir()).args(["-lraag", "-pthread", "-ldl"]);
    run(compiler.args(["-Xlinker", "-rpath", "-Xlinker"]).arg(library_dir()));
    program
}

/// Runs the program with the machine's best kernel, and with the portable one.
fn passes(name: &str, arguments: &[&str]) {
    passes_with(&[None, Some("portable")], name, arguments);
}

fn passes_with(kernels: &[Option<&str>], name: &str, arguments: &[&str]) {
    let program = build(name);
    for &kernel in kernels {
        let mut command = Command::new(&program);
        if under_valgrind() {
            command = Command::new(repository("tests/c/valgrind.sh"));
            command.arg(&program);
        }
        // Cargo's search path holds the debug build, and would come before the program's own.
        command.env_remove("LD_LIBRARY_PATH").env_remove("RAAG_KERNEL");
        command.envs(kernel.map(|kernel| ("RAAG_KERNEL", kernel)));
        run(command.args(arguments).current_dir(repository("")));
    }
}

#[test]
fn corpus() {
    passes("corpus", &["tests/cases.jsonl"]);
}

#[test]
fn orders() {
    passes("orders", &["tests/torsion.jsonl", "include/raag.h"]);
}

#[test]
fn orbits() {
    passes("orbits", &["tests/orbits.jsonl", "tests/twisted.jsonl"]);
}

#[test]
fn paper() {
    passes("paper", &[]);
}

#[test]
fn answers() {
    passes("answers", &[env!("CARGO_PKG_VERSION")]);
}

#[test]
fn errors() {
    passes("errors", &[]);
}

#[test]
fn arguments() {
    passes("arguments", &[]);
}

#[test]
fn threads() {
    passes("threads", if under_valgrind() { &["quick"] } else { &[] });
}

#[test]
#[cfg(all(target_os = "linux", target_env = "gnu"))]
fn memory() {
    if !under_valgrind() {
        // It takes minutes. Its large ranks reach the portable kernels anyway.
        passes_with(&[None], "memory", &[]);
    }
}

#[test]
#[cfg(all(target_os = "linux", target_env = "gnu"))]
fn workers() {
    if !under_valgrind() {
        passes("workers", &[]);
    }
}

#[test]
#[cfg(target_os = "linux")]
fn panic() {
    passes("panic", &[]);
}

/// So that a new function cannot escape `arguments`, `memory` and `threads`.
#[test]
fn every_function_with_a_status_is_in_the_table_of_calls() {
    let header = fs::read_to_string(repository("include/raag.h")).unwrap();
    let calls = fs::read_to_string(repository("tests/c/calls.h")).unwrap();
    let declarations = header.lines().filter_map(|line| line.split_once("raag_status_t raag_"));
    let names: Vec<_> = declarations.filter_map(|(_, rest)| rest.split('(').next()).collect();
    assert!(names.contains(&"is_conjugate"));
    for name in names {
        assert!(calls.contains(&format!("X({name},")), "tests/c/calls.h lacks raag_{name}");
    }
}

#[test]
#[cfg(target_os = "linux")]
fn a_rust_host_keeps_its_panic_hook() {
    let program = Path::new(env!("CARGO_TARGET_TMPDIR")).join("host");
    let mut rustc = rustc();
    rustc.arg("--edition=2024").arg(repository("tests/c/host.rs")).arg("-o").arg(&program);
    run(rustc.arg("-L").arg(library_dir()).arg("-ldylib=raag"));
    let printed = run(Command::new(program).env("LD_LIBRARY_PATH", library_dir()));
    assert_eq!(printed, "the host's hook\n");
}
