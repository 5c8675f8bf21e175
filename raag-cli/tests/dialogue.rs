//! A program that writes a word, and waits for its answer before it writes the next.

mod common;

use std::io::{BufRead, BufReader, Write};
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{self, Receiver};
use std::time::Duration;

struct Dialogue {
    child: Child,
    answers: Receiver<String>,
}

impl Dialogue {
    fn start(arguments: &[&str]) -> Self {
        let mut command = Command::new(common::RAAG);
        command.args(arguments).args(["--generators", "a,b"]);
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        let mut child = command.spawn().unwrap();
        let (lines, (sender, answers)) =
            (BufReader::new(child.stdout.take().unwrap()), mpsc::channel());
        std::thread::spawn(move || lines.lines().try_for_each(|line| sender.send(line.unwrap())));
        Self { child, answers }
    }

    fn say(&mut self, text: &str) {
        self.child.stdin.as_mut().unwrap().write_all(text.as_bytes()).unwrap();
    }

    fn ask(&mut self, text: &str) -> String {
        self.say(text);
        self.answers.recv_timeout(Duration::from_secs(60)).expect(text)
    }
}

#[test]
fn each_word_is_answered_before_the_next_is_written() {
    for first in ["a\n", "a\r\n", "a \n", "\u{feff}a\n", "a\n\n# more to come\n"] {
        let mut raag = Dialogue::start(&["classify"]);
        assert_eq!(raag.ask(first), "0\ta");
        assert_eq!(raag.ask("b a\r\n"), "1\ta*b");
        assert_eq!(raag.ask("b a B\n(b\n"), "0\ta");
        assert_eq!(raag.ask("b)\n"), "2\tb^2");
        assert!(raag.child.wait().unwrap().success());
    }
}

#[test]
fn a_pause_inside_a_word_does_not_end_it() {
    let mut raag = Dialogue::start(&["normal-form", "--file", "-"]);
    for start in ["a*\n", "a\\\n", "a "] {
        raag.say(start);
        std::thread::sleep(Duration::from_millis(200));
        assert_eq!(raag.ask("b\n"), "a*b");
    }
    assert!(raag.child.wait().unwrap().success());
}

#[test]
fn a_word_that_goes_on_after_its_answer_is_an_error() {
    let mut raag = Dialogue::start(&["normal-form"]);
    assert_eq!(raag.ask("a\n*b\n"), "a*b");
    raag.say("*a\n");
    let output = raag.child.wait_with_output().unwrap();
    let message = String::from_utf8(output.stderr).unwrap();
    assert!(
        message.contains("input:3:1: this line goes on with a word that was answered"),
        "{message}"
    );
    assert_eq!(output.status.code(), Some(2));
}
