//! The command as it is typed in cmd, and Windows' pipes and file names.

#![cfg(windows)]

mod common;

use std::io::{BufRead, BufReader};
use std::process::{Command, Stdio};
use std::{env, fs};

use common::{RAAG, Run, raag, read, shell};

fn cmd(line: &str) -> Run {
    shell(line, &env::temp_dir())
}

#[test]
fn the_readme_commands_run_with_double_quotes() {
    let readme = read("README.md").replace("cargo run --release -- ", "raag ");
    let lines = readme.lines().map(|line| line.trim_start_matches("$ "));
    let commands = lines.filter(|line| line.starts_with("raag ") && line.contains(" --"));
    let printed: String = commands.map(|line| cmd(&line.replace('\'', "\"")).ok()).collect();
    for answer in ["x = c\n", "x = [2,2,4,4]\n", "member: w = h1*h2\n"] {
        assert!(printed.contains(answer), "{printed}");
    }
}

#[test]
fn cmd_sees_the_exit_status() {
    assert_eq!(cmd(r#"raag equal --generators a,b "a^2" "a a""#).ok(), "equal\n");
    assert_eq!(cmd("raag equal --generators a,b a b").status, 1);
    assert!(cmd("raag equal --generators a,b a c").error().contains("`c` is no generator"));
}

#[test]
fn names_and_paths_may_be_in_any_script() {
    let folder = tempfile::Builder::new().prefix("Wörter 群 ").tempdir().unwrap();
    let (word, picture) = (folder.path().join("θ.txt"), folder.path().join("θ.png"));
    fs::write(&word, "θ θ é\r\n").unwrap();
    let word = format!("@{}", word.display());
    assert_eq!(raag(&["normal-form", "--generators", "θ,é", &word]).ok(), "θ^2*é\n");
    raag(&["draw", "--generators", "θ,é", &word, "-o", picture.to_str().unwrap()]).ok();
    // A file in text mode would change the line ends in this signature.
    assert!(fs::read(picture).unwrap().starts_with(b"\x89PNG\r\n\x1a\n"));
}

#[test]
fn a_closed_pipe_ends_an_endless_answer_quietly() {
    let mut command = Command::new(RAAG);
    command.args(["classes", "--rank", "9", "--length", "30"]);
    let mut child = command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    let first = BufReader::new(child.stdout.take().unwrap()).lines().next().unwrap().unwrap();
    assert_eq!(first, format!("[{}1]", "1,".repeat(29)));
    let output = child.wait_with_output().unwrap();
    assert_eq!(
        (output.status.code(), String::from_utf8_lossy(&output.stderr)),
        (Some(0), "".into())
    );
}
