//! Times `raag classify` on a file against the library's batch call on the same words.

use std::io::{BufWriter, Write};
use std::process::Command;
use std::time::Instant;

use raag_core::text::Names;
use raag_core::{Group, Words};

const WORDS: usize = 1_000_000;
const LETTERS: usize = 20;
const ROUNDS: usize = 5;
const PENTAGON: &str = "1-2,2-3,3-4,4-5,5-1";

fn seconds(work: impl FnOnce()) -> f64 {
    let start = Instant::now();
    work();
    start.elapsed().as_secs_f64()
}

fn main() -> anyhow::Result<()> {
    let group = Group::from_commuting(5, Names::numbered(5)?.parse_pairs(PENTAGON)?)?;
    let mut rng = fastrand::Rng::with_seed(1);
    let mut words = Words::new();
    for _ in 0..WORDS {
        words.push(&[(); LETTERS].map(|()| rng.i32(1..=5) * if rng.bool() { 1 } else { -1 }))?;
    }
    println!(
        "{WORDS} words of {LETTERS} letters in the pentagon group, best of {ROUNDS}, all cores"
    );
    println!("{:<22}{:>10}{:>10}{:>7}", "lines", "library", "command", "ratio");
    for (label, generators, flags) in [
        ("[1,-2,...]", "1 2 3 4 5", &[][..]),
        ("[1,-2,...] --json", "1 2 3 4 5", &["--json"]),
        ("f1*f2^-1*...", "f1 f2 f3 f4 f5", &[]),
    ] {
        let names = Names::parse(generators)?;
        let mut file = BufWriter::new(tempfile::NamedTempFile::new()?);
        for word in words.iter() {
            writeln!(file, "{}", names.format_word(word)?)?;
        }
        file.flush()?;
        let (mut library, mut command) = (f64::INFINITY, f64::INFINITY);
        for _ in 0..ROUNDS {
            let batch = || assert!(group.classify(words.letters(), words.offsets(), 0).is_ok());
            library = library.min(seconds(batch));
            let mut raag = Command::new(env!("CARGO_BIN_EXE_raag"));
            raag.args(["classify", "--generators", generators, "--commuting", PENTAGON])
                .args(flags);
            raag.arg(file.get_ref().path()).stdout(tempfile::tempfile()?);
            command = command.min(seconds(|| assert!(raag.status().is_ok_and(|s| s.success()))));
        }
        println!("{label:<22}{library:>8.3} s{command:>8.3} s{:>7.2}", command / library);
    }
    Ok(())
}
