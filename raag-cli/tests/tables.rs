//! Graphs, tables and the warnings about texts with two meanings.

mod common;

use common::{raag, raag_reading};

#[test]
fn a_second_meaning_gets_a_warning_and_can_be_chosen() {
    let counted = "4 3\n1 2\n2 3\n1 4";
    let series = |arguments: &[&str]| raag(&[&["growth-series"], arguments].concat());
    let cases: [(&[&str], &[&str], &[&str]); 4] = [
        (
            &["--rank", "4", "--commuting", counted],
            &["--graph-format", "counted"],
            &["--commuting", "Ch"],
        ),
        (
            &["--rank", "4", "--commuting", "[[2,4],[1,3],[2,4],[1,3]]"],
            &["--graph-format", "neighbours"],
            &["--commuting", "Cl"],
        ),
        (&["--generators", "a,A,b,B"], &["--capitals", "inverses"], &["--rank", "2"]),
        (
            &["--generators", "v0,v1,v2", "--commuting", "[(1,2)]"],
            &["--first-vertex", "0"],
            &["--commuting", "BG"],
        ),
    ];
    for (doubtful, choice, meant) in cases {
        let run = series(doubtful);
        assert!(
            run.status == 0 && run.stderr.contains("warning") && run.stderr.contains(choice[0]),
            "{run:?}"
        );
        assert_eq!(series(&[doubtful, choice].concat()).ok(), series(meant).ok());
    }
    for group in ["Dhc", "F2", "F2 x Z"] {
        assert!(series(&["--group", group]).stderr.contains("warning"), "{group}");
    }
    assert!(series(&["--commuting", "0 1\n1 2"]).stderr.contains("vertex v is generator v + 1"));
}

#[test]
fn lines_that_are_not_what_they_seem() {
    let read = |flags: &[&str], text: &str| {
        raag_reading(&[&["normal-form", "--generators", "a,b"], flags].concat(), text.as_bytes())
    };
    let run = read(&[], "ab\tba\n");
    assert!(run.stdout == "a*b^2*a\n" && run.stderr.contains("--column"), "{run:?}");
    assert_eq!(read(&["--tabs-multiply"], "ab\tba\n").ok(), "a*b^2*a\n");
    assert_eq!(read(&["--column", "2"], "ab\tba\n").ok(), "b*a\n");
    assert!(
        read(&[], "a\n#N/A,2,-1\nb\n")
            .error()
            .contains("input:2:1: `#N/A` is a spreadsheet's error")
    );
    assert_eq!(read(&[], "[ a*b ] b\n").ok(), read(&["[ a*b ] b"], "").ok());
    assert_eq!(
        read(&[], "[a*b, b*a, a**-3]\n['abAB', 'bA']\n").ok(),
        "a*b\nb*a\na^-3\na*b*a^-1*b^-1\nb*a^-1\n"
    );
    assert_eq!(
        read(&["--zero-padded"], "[[1. 2. 0.]\n [0. 0. 0.]]\n[2,0,0]\n").ok(),
        "a*b\n1\nb\n"
    );
    assert!(read(&["--zero-padded"], "[1,0,2]").error().contains("0 is no letter"));
}

#[test]
fn a_table_however_it_is_saved() {
    let classify = |column: &str, bytes: &[u8]| {
        raag_reading(&["classify", "--rank", "2", "--column", column], bytes)
    };
    let clean = "id,word,note\n7,\"1,2\",x\n8,-1,y\n9,2 1,z\n";
    let utf16: Vec<u8> = "\u{feff}id\tword\r\n7\t1,2\r\n8\t-1\r\n9\t2 1"
        .encode_utf16()
        .flat_map(u16::to_le_bytes)
        .collect();
    for bytes in [
        clean.as_bytes(),
        b"\xef\xbb\xbf\"id\";\"word\"\r\n7;1,2\r\n;\r\n8;-1.0\r\n9;2 1\r\n;\r\n",
        b"sep=;\nid;word;note\n7;1,2;caf\xe9\n8;-1;\"two\nlines\"\n9;2 1\n",
        b"Words of March,,\r,,\rid, word ,\r7,1 2,\r8,-1,\r9,2 1,",
        &utf16,
    ] {
        for column in ["word", "2"] {
            let run = classify(column, bytes);
            assert_eq!(
                (run.status, run.stdout.as_str()),
                (0, "0\t[1,2]\n1\t[-1]\n0\t[1,2]\n"),
                "{run:?}"
            );
        }
    }
    for (text, cause) in [
        ("id,word\n7,1,2\n", "input:2, column 2: the row has 3 cells"),
        ("id,word\n7,\n", "the cell is empty"),
        ("id,word\n7,#N/A\n", "#N/A"),
        ("id,words\n", "no column called \"word\""),
        ("word,word\n", "several columns"),
    ] {
        assert!(classify("word", text.as_bytes()).error().contains(cause), "{text}");
    }
    let written = raag_reading(
        &["classify", "--rank", "2", "--column", "word", "--append"],
        clean.as_bytes(),
    )
    .ok();
    assert_eq!(
        written,
        "id,word,note,class,representative\n7,\"1,2\",x,0,\"[1,2]\"\n8,-1,y,1,[-1]\n9,2 1,z,0,\"[1,2]\"\n"
    );
}

#[test]
fn our_own_dot_reads_back_and_only_as_what_it_is() {
    let dot = raag(&["draw", "--graph", "--format", "dot", "--group", "<x,b,a | [x,b]>"]).ok();
    assert_eq!(raag(&["normal-form", "a b x", "--noncommuting", &dot]).ok(), "a*x*b\n");
    assert!(
        raag(&["normal-form", "x", "--commuting", &dot])
            .error()
            .contains("joins the noncommuting pairs")
    );
}

#[cfg(unix)]
#[test]
fn a_census_from_nauty() {
    let run = |script: &str| common::shell(script, &std::env::temp_dir());
    if run("command -v nauty-geng").status != 0 {
        eprintln!("SKIPPED the census: install nauty");
        return assert!(
            std::env::var_os("RAAG_REQUIRE_HOSTS").is_none_or(|value| value.is_empty())
        );
    }
    let census = |geng: &str| {
        run(&format!("nauty-geng -q {geng} | raag growth --commuting @- --length 6 --json")).ok()
    };
    assert_eq!(census("5").lines().count(), 34);
    // sparse6 pads its end in a special way at 4 and 8 vertices.
    for size in ["4", "5", "8 0:6"] {
        assert_eq!(census(size), census(&format!("-s {size}")));
    }
    let counts = run("nauty-geng -q 3 | raag growth-series --commuting @-").ok();
    assert!(counts.starts_with("# B?\n(1 + t) / (1 - 5*t)\n# BO\n"), "{counts}");
    for shown in [
        "nauty-showg -q -e -o1 | tr -s ' ' '\\n' | grep . | paste - -",
        "nauty-showg -q -A | tail -n +2",
        "nauty-showg -q | tail -n +2",
    ] {
        let read = run(&format!("echo Dhc | {shown} | raag growth-series --commuting @-"));
        assert_eq!(read.stdout, "(1 + 2*t + t^2) / (1 - 8*t + 11*t^2)\n", "{shown}: {read:?}");
    }
}

#[test]
fn describe_prints_what_was_read_and_that_reads_back() {
    for (graph, presentation) in [
        ("graph{10--20--30}", "<v10,v20,v30 | [v10,v20], [v20,v30]>\n"),
        (r#"graph{"5th floor"--"x-1"}"#, "<v0,v1 | [v0,v1]>\n"),
        (r#"{"vertices":["b","\alpha"],"edges":[]}"#, "<b,\\alpha | >\n"),
        ("Bg", "<a1,a2,a3 | [a1,a2], [a2,a3]>\n"),
    ] {
        assert_eq!(raag(&["describe", "--commuting", graph]).stdout, presentation);
        assert_eq!(raag(&["describe", "--group", presentation]).ok(), presentation);
    }
    let census = raag(&["describe", "--commuting", "1: 2\n2: 1 3\n3: 2\n\n1: 3\n2: 3\n3: 1 2"]);
    assert_eq!(
        census.ok(),
        "# graph 1\n<a1,a2,a3 | [a1,a2], [a2,a3]>\n# graph 2\n<a1,a2,a3 | [a1,a3], [a2,a3]>\n"
    );
    for flags in [["--group", "pentagon"], ["--generators", "abc"]] {
        assert!(raag(&["describe", flags[0], flags[1]]).stderr.contains("warning"), "{flags:?}");
    }
}
