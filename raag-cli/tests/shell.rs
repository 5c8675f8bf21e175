//! The shell's habits, and the examples in the help and the manual.

#![cfg(unix)]

mod common;

use std::io::{BufRead, BufReader, Write};
use std::process::{Command, Stdio};

use common::{RAAG, have, raag, read, shell};

/// The headings of the overview, each with the commands under it.
fn headings() -> Vec<(String, Vec<String>)> {
    let help = raag(&["--help"]).ok();
    let paragraphs = help.split("\n\n").skip(2).take_while(|text| !text.starts_with("Options:"));
    let heading = |paragraph: &str| {
        let (heading, list) = paragraph.split_once(":\n").unwrap();
        let firsts = list.lines().filter(|line| !line.starts_with("   "));
        let names = firsts.map(|line| line.split_whitespace().next().unwrap().to_owned());
        (heading.to_owned(), names.collect())
    };
    paragraphs.map(heading).collect()
}

fn commands() -> Vec<String> {
    headings().into_iter().flat_map(|(_, commands)| commands).collect()
}

#[test]
fn the_overview_has_each_command_once_under_a_heading() {
    // `help` has each command that clap knows as a subcommand of its own, without aliases.
    let script = raag(&["completions", "bash"]).ok();
    let cases =
        script.lines().filter_map(|line| line.trim().strip_suffix(')')?.split_once("help,"));
    let mut known: Vec<&str> = cases.map(|(_, command)| command).collect();
    let mut listed = commands();
    known.sort();
    listed.sort();
    assert_eq!(listed, known);

    let headings = headings();
    for (heading, first) in [("Words", "equal"), ("Maps", "image"), ("The shell", "completions")] {
        assert_eq!(headings.iter().find(|found| found.0 == heading).unwrap().1[0], first);
    }
    let overview = raag(&["--help"]).ok();
    assert_eq!(raag(&["help"]).ok(), overview);
    assert_eq!(raag(&["--help", "root"]).ok(), overview);
    assert_eq!(raag(&[]).error(), overview);
}

#[test]
fn each_command_has_examples_that_run() {
    let folder = tempfile::tempdir().unwrap();
    assert!(commands().len() >= 16);
    for command in commands().iter().filter(|&command| command != "help") {
        let help = raag(&[command, "--help"]).ok();
        let examples = help.split_once("Example:\n").expect(command).1;
        assert!(examples.contains(&format!("raag {command} ")), "{examples}");
        for example in examples.lines() {
            shell(example, folder.path()).ok();
        }
    }
}

#[test]
fn completions_know_every_command() {
    for name in ["bash", "zsh", "fish"] {
        let script = raag(&["completions", name]).ok();
        assert!(commands().iter().all(|command| script.contains(command)), "{name}");
        assert!(script.contains("noncommuting"), "{name}");
    }
}

#[test]
fn the_manual_page_has_each_command_and_its_flags() {
    let page = raag(&["manual"]).ok().replace("\\-", "-");
    assert_eq!(page.matches("\\fB--noncommuting").count(), 1);
    for command in commands().iter().filter(|&command| command != "help") {
        let is_its = |part: &&str| part.split([' ', '"']).nth(2) == Some(command);
        let part = page.split("\n.SS ").skip(1).find(is_its).expect(command);
        let help = raag(&[command, "--help"]).ok();
        let lines = help.lines().filter(|line| line.trim_start().starts_with('-'));
        for flag in
            lines.filter_map(|line| line.split([' ', '.']).find(|word| word.starts_with("--")))
        {
            let shared = page.split("\n.SS ").next().unwrap();
            assert!(part.contains(flag) || shared.contains(flag), "{command} {flag}");
        }
    }
}

/// In a `console` block, each `$ ` line is run and must print what follows it.
#[test]
fn the_manual_shows_what_the_command_prints() {
    for page in
        ["docs/command.md", "docs/words.md", "docs/recipes.md", "README.md", "tests/released.md"]
    {
        let (text, folder) = (read(page), tempfile::tempdir().unwrap());
        let blocks = text.split("```console").skip(1).map(|rest| rest.split_once("```").unwrap().0);
        let examples: Vec<&str> = blocks.flat_map(|block| block.split("\n$ ").skip(1)).collect();
        assert!(page == "README.md" || examples.len() > 3);
        for example in examples {
            let (script, expected) = example.split_once('\n').unwrap_or((example, ""));
            if script.contains("census.jsonl") && !have("command -v nauty-geng", "nauty") {
                continue;
            }
            if script.contains("raag ") || page != "README.md" {
                let run = shell(&format!("exec 2>&1; {script}"), folder.path());
                assert_eq!(run.stdout.trim_end(), expected.trim_end(), "{page}: {script}");
            }
        }
    }
}

#[test]
fn the_readme_commands_run() {
    let folder = tempfile::tempdir().unwrap();
    let readme = read("README.md").replace("\\\n", "").replace("cargo run --release -- ", "raag ");
    for line in readme.lines().map(str::trim).filter(|line| line.starts_with("raag ")) {
        // Prose may start with the project's name too.
        if line.contains(" --") {
            let run = shell(line, folder.path());
            assert!(run.status < 2 && run.stderr.is_empty(), "{line}: {run:?}");
        }
    }
}

#[test]
fn the_example_script() {
    let folder = tempfile::tempdir().unwrap();
    let printed = shell(&read("examples/conjugate.sh"), folder.path()).ok();
    assert!(printed.contains("x = b^2*d^2\n") && printed.ends_with("3 classes\n"), "{printed}");
}

#[test]
fn a_closed_pipe_ends_an_endless_answer_quietly() {
    let folder = tempfile::tempdir().unwrap();
    for (script, first) in [
        ("raag classes --rank 9 --length 30", format!("[{}1]", "1,".repeat(29))),
        ("yes '2 1' 2>/dev/null | raag classify --rank 2", "0\t[1,2]".to_owned()),
    ] {
        let run =
            shell(&format!("({script}; echo $? > status) | head -1; cat status"), folder.path());
        assert_eq!(run.ok(), format!("{first}\n0\n"));
    }
}

#[test]
fn a_closed_pipe_does_not_turn_no_into_yes() {
    let mut command = Command::new(RAAG);
    command.args(["conjugate", "--rank", "2", "@-", "2"]);
    let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    drop(child.stdout.take());
    child.stdin.take().unwrap().write_all(b"1").unwrap();
    assert_eq!(child.wait().unwrap().code(), Some(1));
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_disk_is_an_error() {
    let message = shell("raag root --rank 1 1 > /dev/full", &std::env::temp_dir()).error();
    assert!(message.contains("cannot write the answer"), "{message}");
}

#[cfg(target_os = "linux")]
#[test]
fn classify_takes_memory_for_the_classes_and_not_for_the_lines() {
    let mut command = Command::new(RAAG);
    command.args(["classify", "--rank", "2"]);
    let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    let (mut stdin, stdout) = (child.stdin.take().unwrap(), child.stdout.take().unwrap());
    let counter = std::thread::spawn(|| BufReader::new(stdout).lines().count());
    let lines = "[1,2,-2,-1,2,2,-2,1,-1,1]\n".repeat(100_000);
    let mut peak_kib_after = |rounds| {
        (0..rounds).for_each(|_| stdin.write_all(lines.as_bytes()).unwrap());
        let status = std::fs::read_to_string(format!("/proc/{}/status", child.id())).unwrap();
        let peak = status.split_once("VmHWM:").unwrap().1.split_whitespace().next().unwrap();
        peak.parse::<usize>().unwrap()
    };
    let (early, late) = (peak_kib_after(4), peak_kib_after(12));
    drop(stdin);
    assert_eq!((counter.join().unwrap(), child.wait().unwrap().code()), (1_600_000, Some(0)));
    // The later lines are 31 MB as text, and 48 MB as letters.
    assert!(late < early + 15_000, "{early} KiB, then {late} KiB");
}

/// `script`, which lends a terminal, is part of util-linux.
#[cfg(target_os = "linux")]
#[test]
fn progress_shows_only_on_a_terminal_and_only_for_long_work() {
    let folder = tempfile::tempdir().unwrap();
    let run = |script: &str| shell(script, folder.path());
    let slow = "(echo 1 2; sleep 3; echo 2 1) | raag classify --rank 2 > answers";
    assert_eq!(run(slow).ok(), "");
    if run("command -v script").status != 0 {
        eprintln!("SKIPPED the progress bar: install util-linux's script");
        return assert!(
            std::env::var_os("RAAG_REQUIRE_HOSTS").is_none_or(|value| value.is_empty())
        );
    }
    let on_terminal = |work| run(&format!("TERM=xterm script -qec '{work}' /dev/null")).ok();
    assert!(on_terminal(slow).contains(" 4 B, "));
    assert_eq!(run("cat answers").ok(), "0\t[1,2]\n0\t[1,2]\n");
    assert_eq!(on_terminal("raag classes --rank 1 --length 1 > answers"), "");
}

#[test]
fn a_file_whose_name_starts_with_a_minus_keeps_its_name() {
    let folder = tempfile::tempdir().unwrap();
    let run = |script| shell(script, folder.path()).ok();
    run("raag draw --rank 2 -2,1 --format svg -o -1 && raag draw --rank 2 1 --output -2.svg");
    assert_eq!(run("ls"), "-1\n-2.svg\n");
    run("echo 2 1 > -3");
    for script in ["raag classify -3 --rank 2", "raag classify --rank 2 -- -3"] {
        assert_eq!(run(script), "0\t[1,2]\n");
    }
    assert_eq!(run("raag normal-form -f -3 --rank 2"), "[2,1]\n");
}
