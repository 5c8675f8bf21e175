//! Pictures, through the programs that they are written for.

#![cfg(unix)]

mod common;

use common::{have, shell};

/// Names that LaTeX knows, names that it must be kept from obeying, and none.
const GROUPS: [&str; 4] = [
    r"--generators '\sigma_1, x_{12}, \alpha' --commuting 1-2",
    r#"--generators "a', long_name_2, θ₁""#,
    r"--generators '\end, \input, é'",
    "--rank 3",
];
const SUBJECTS: [&str; 3] = ["'[1,2,-3,1]'", "--graph", "--subgroup '[1,1], [2], [3,1,-3]'"];

#[test]
fn tikz_compiles() {
    if !have("command -v pdflatex && kpsewhich tikz.sty", "pdflatex and TikZ") {
        return;
    }
    let mut script = String::from(
        r"set -e; printf '%s\n' '\documentclass{article}\usepackage{tikz}\begin{document}' > all.tex;",
    );
    for (group, subject) in GROUPS.iter().flat_map(|group| SUBJECTS.map(|subject| (group, subject)))
    {
        script += &format!(
            "raag draw {group} {subject} -o one.tex; cat one.tex >> all.tex; echo >> all.tex;"
        );
    }
    script += r"printf '%s\n' '\end{document}' >> all.tex; pdflatex -halt-on-error -no-shell-escape all.tex";
    let folder = tempfile::tempdir().unwrap();
    let run = shell(&script, folder.path());
    assert!(run.status == 0 && run.stdout.contains("Output written on all.pdf"), "{run:?}");
}

#[test]
fn graphviz_reads_a_complex() {
    if have("command -v dot", "Graphviz") {
        for group in GROUPS {
            let script =
                format!("raag draw {group} --subgroup '[1,1], [3]' --format dot | dot -Tplain");
            let plain = shell(&script, &std::env::temp_dir()).ok();
            assert_eq!(["\nnode ", "\nedge "].map(|kind| plain.matches(kind).count()), [2, 3]);
        }
    }
}
