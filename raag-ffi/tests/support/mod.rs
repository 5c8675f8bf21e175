//! The release build of the library, which the tests link as a C program would.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::OnceLock;

/// A path from the root of the repository.
pub fn repository(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..").join(path)
}

/// Runs a command that must succeed and write nothing to standard error, and gives its output.
pub fn run(command: &mut Command) -> String {
    let output = command.output().unwrap_or_else(|error| panic!("{command:?}: {error}"));
    let stdout = String::from_utf8_lossy(&output.stdout);
    let (status, stderr) = (output.status, String::from_utf8_lossy(&output.stderr));
    let last = stdout.lines().next_back().unwrap_or_default();
    assert!(status.success() && stderr.is_empty(), "{command:?}: {status}\n{last}\n{stderr}");
    stdout.into_owned()
}

/// The folder of the two libraries. `cargo test` builds neither, so this does.
pub fn library_dir() -> &'static Path {
    static DIR: OnceLock<PathBuf> = OnceLock::new();
    DIR.get_or_init(|| {
        let target = Path::new(env!("CARGO_TARGET_TMPDIR")).parent().unwrap();
        let mut cargo = Command::new(env!("CARGO"));
        cargo.args(["build", "--quiet", "--release", "--target-dir"]).arg(target);
        assert!(cargo.current_dir(repository("")).status().unwrap().success());
        target.join("release")
    })
}
