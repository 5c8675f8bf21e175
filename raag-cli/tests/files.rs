//! Files as people and other systems save them.

mod common;

use std::path::Path;

use common::{Run, raag_reading, read, shell};

fn words(file: impl AsRef<[u8]>) -> Run {
    raag_reading(&["normal-form", "--generators", "a,b,c10,é", "--json"], file.as_ref())
}

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

#[test]
fn encodings_and_line_ends() {
    let text = "# Wörter\na*é^2  # ∞\n\n  \t\nc1\\\n0^-\\\n1\n[1,\n 2]\n";
    for line_end in ["\n", "\r\n", "\r", " \n", "\r\r\n"] {
        let text = text.replace('\n', line_end);
        for text in [text.clone(), format!("\u{feff}{text}"), text.trim_end().to_owned()] {
            let [little, big] =
                [u16::to_le_bytes, u16::to_be_bytes].map(|order| utf16(&text, order));
            for file in [text.clone().into_bytes(), little, big] {
                assert_eq!(words(&file).ok(), "[1,4,4]\n[-3]\n[1,2]\n", "{file:?}");
            }
        }
    }
    // Latin-1, and Shift JIS whose last byte is a backslash.
    assert_eq!(words(b"# caf\xe9 (\na # \x95\\\nb").ok(), "[1]\n[2]\n");
    assert_eq!(words(b"\xef\xbb\xbf# \xff\na\n\xef\xbb\xbf\nb\n\x1a").ok(), "[1]\n[2]\n");
    assert_eq!(words("").ok(), "");
}

#[test]
fn where_words_end() {
    for (file, expected) in [
        ("a *\n# why\n b\nb", "[1,2] [2]"),
        ("a\n  * b\n  * a\nb", "[1,2,1] [2]"),
        ("a^\n2\nb^\n-1\na \\cdot\nb", "[1,1] [-2] [1,2]"),
        ("(a\nb\n)^2\nb", "[1,2,1,2] [2]"),
        ("[ 1\n -2 ]\n[\n2\n]\n[]", "[1,-2] [2] []"),
        ("[1,2],\n,,\n\"[2,1]\"\na*b;", "[1,2] [2,1] [1,2]"),
        ("[[ 1 -2]\n [ 2  1]]", "[1,-2] [2,1]"),
        ("[[1,2],[],[2]]\n[1]", "[1,2] [] [2] [1]"),
        ("[\n  [\n    1,\n    2\n  ],\n  [2]\n]", "[1,2] [2]"),
        ("[ Comm(a,b), a*\n  b, <identity ...> ];\n[ b ]", "[-1,-2,1,2] [1,2] [] [2]"),
    ] {
        assert_eq!(words(file).ok().trim().replace('\n', " "), expected, "{file}");
    }
}

#[test]
fn a_bad_line_is_placed_and_the_lines_before_it_are_answered() {
    let cases: &[(&[u8], &str)] = &[
        (b"a\r\n\r\n# x\r\nb*d\r\na", "4:3: `d` is no generator"),
        ("a\né·é·?".as_bytes(), "2:5: expected a generator"),
        (b"a\nb*c\\\n10*\\\nb*x", "4:3: `x` is no generator"),
        (b"a\n[1,\n   2, 7]", "3:7: 7 is outside"),
        (b"a\nb*(a*b\nb\nb", "2:3: the bracket `(` is not closed"),
        (b"a\n[1,2\n[1]\n", "2:1: the bracket `[` is not closed"),
        (b"[ a, b*\n  d ]", "2:3: `d` is no generator"),
        (b"[ a, b", "1:7: the file ends inside a list"),
        (b"[[1],", "1:6: the file ends inside a list"),
        (b"a\n,b", "2:1: expected a generator"),
        (b"a\n[\"x\", \"y\"]", "2:3: `x` is no generator"),
        (b"a\n[a,b]", "2:1: brackets with a comma are ambiguous"),
        (b"a\nb*\xe9", "2:3: byte 0xe9 is not UTF-8"),
        (b"a\nb*c1\\\n", "2:5: nothing follows the backslash"),
        (b"a\n1, 2,\n2", "2:5: a list that ends in a comma"),
    ];
    for (file, expected) in cases {
        let run = words(file);
        assert_eq!(run.stdout, "[1]\n", "{expected}");
        let message = run.error();
        assert!(message.starts_with(&format!("raag: standard input:{expected}")), "{message}");
    }
    assert!(words(b"\xff\xfe\0\0a\0\0\0").error().contains("UTF-32"));
    assert!(words(b"\x1f\x8b\x08\0").error().contains("compressed"));
}

#[test]
fn the_mark_stands_under_the_fault_of_a_long_line() {
    let message = words(format!("{0}*d*{0}", "a*é".repeat(100_000))).error();
    let [_, text, mark] = message.lines().collect::<Vec<_>>()[..] else { panic!("{message}") };
    assert!(message.len() < 400);
    assert_eq!(text.chars().nth(mark.len() - 1), Some('d'));
}

#[test]
fn what_gap_wrote() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/gap");
    let meaning = read("raag-cli/tests/gap/meaning.jsonl");
    let free = "raag normal-form --json --generators alpha,b,gamma_10,gamma_1";
    for file in ["words", "letters", "list_of_words", "list_of_letters"] {
        assert_eq!(shell(&format!("{free} --file {file}.txt"), &folder).ok(), meaning, "{file}");
    }
    let last = shell(&format!("{free} @last_word.txt"), &folder).ok();
    assert_eq!(last.lines().next(), meaning.lines().last());

    let paper =
        shell("raag classes --length 2 --json --rank 4 --commuting 1-4,2-3,2-4", &folder).ok();
    for file in ["display", "presentation"] {
        let run = shell(&format!("raag classes --length 2 --json --group @{file}.txt"), &folder);
        assert_eq!(run.ok(), paper, "{file}");
    }
}

#[test]
fn any_value_can_be_a_file() {
    let folder = tempfile::tempdir().unwrap();
    for (name, text) in [
        ("n", "2 # two\n"),
        ("names", "a\nb\n"),
        ("pairs", "# commuting\n1 2\n"),
        ("w", "\n[2,\n1]"),
        ("two", "[1]\n[2]"),
        ("none", "# nothing"),
        ("bad", "1 2\n1 x"),
    ] {
        let file = utf16(&format!("\u{feff}{text}"), u16::to_le_bytes);
        std::fs::write(folder.path().join(name), file).unwrap();
    }
    let run = |script| shell(script, folder.path());
    assert_eq!(run("raag normal-form @w --generators @names --commuting @pairs").ok(), "a*b\n");
    assert_eq!(run("raag classes --length @n --rank @n").ok().lines().count(), 8);
    assert_eq!(run("raag equal @- @w --rank 2 < w").ok(), "equal\n");
    assert!(run("raag root @two --rank 2").error().contains("two:2:1: a second word"));
    assert!(run("raag root @none --rank 2").error().contains("none holds no word"));
    assert!(run("raag root 1 --rank 2 --commuting @bad").error().contains("bad:2:3: `x`"));
    assert!(run("raag classify . --rank 2").error().contains("cannot read ."));
}
