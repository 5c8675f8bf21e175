//! Runs the built command.
#![allow(dead_code, reason = "each test file uses its own part")]

use std::io::Write;
use std::path::Path;
use std::process::{Command, Stdio};

pub const RAAG: &str = env!("CARGO_BIN_EXE_raag");

#[derive(Debug, PartialEq)]
pub struct Run {
    pub status: i32,
    pub stdout: String,
    pub stderr: String,
}

impl Run {
    /// The output of a run that said yes, and nothing on standard error.
    #[track_caller]
    pub fn ok(self) -> String {
        assert_eq!((self.status, self.stderr.as_str()), (0, ""));
        self.stdout
    }

    /// The message of a run that failed.
    #[track_caller]
    pub fn error(self) -> String {
        assert_eq!(self.status, 2, "{self:?}");
        self.stderr
    }
}

pub fn run(command: &mut Command, stdin: &[u8]) -> Run {
    let piped = command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = piped.spawn().unwrap();
    let mut pipe = child.stdin.take().unwrap();
    let output = std::thread::scope(|scope| {
        // The command may stop reading at a fault.
        scope.spawn(move || pipe.write_all(stdin).is_ok());
        child.wait_with_output().unwrap()
    });
    let [stdout, stderr] = [output.stdout, output.stderr].map(|b| String::from_utf8(b).unwrap());
    Run { status: output.status.code().unwrap(), stdout, stderr }
}

pub fn raag(arguments: &[&str]) -> Run {
    raag_reading(arguments, b"")
}

pub fn raag_reading(arguments: &[&str], stdin: &[u8]) -> Run {
    run(Command::new(RAAG).args(arguments), stdin)
}

/// Runs a script in `folder`, with the command on the path. The shell is sh, or cmd on Windows.
pub fn shell(script: &str, folder: &Path) -> Run {
    let (bin, path) = (Path::new(RAAG).parent().unwrap(), std::env::var_os("PATH").unwrap());
    let folders = std::iter::once(bin.to_owned()).chain(std::env::split_paths(&path));
    let path = std::env::join_paths(folders).unwrap();
    run(interpreter(script).env("PATH", path).current_dir(folder), b"")
}

#[cfg(unix)]
fn interpreter(script: &str) -> Command {
    let mut sh = Command::new("sh");
    sh.args(["-c", script]);
    sh
}

#[cfg(windows)]
fn interpreter(script: &str) -> Command {
    use std::os::windows::process::CommandExt;
    let mut cmd = Command::new("cmd");
    // With /s, cmd takes off the outer quotes and reads the rest as if it were typed.
    cmd.raw_arg(format!("/d /s /c \"{script}\""));
    cmd
}

/// A file of the repository.
pub fn read(path: &str) -> String {
    std::fs::read_to_string(Path::new(env!("CARGO_MANIFEST_DIR")).join("..").join(path)).unwrap()
}

/// Whether a program is there. With `RAAG_REQUIRE_HOSTS` it must be.
pub fn have(test: &str, what: &str) -> bool {
    let found = shell(test, &std::env::temp_dir()).status == 0;
    if !found {
        assert!(
            std::env::var("RAAG_REQUIRE_HOSTS").unwrap_or_default().is_empty(),
            "{what} is missing"
        );
        // Not `eprintln!`, which the test harness would hide.
        std::io::Write::write_all(
            &mut std::io::stderr(),
            format!("SKIPPED a test of the command: install {what}\n").as_bytes(),
        )
        .unwrap();
    }
    found
}
