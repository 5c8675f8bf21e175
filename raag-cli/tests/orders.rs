//! Generators of finite order: their flags, their corpus, and every command.

mod common;

use common::{Run, raag, raag_reading, read};
use serde_json::{Value, json};

fn check_line(case: &Value) {
    let field = |key: &str| case[key].to_string();
    let [rank, pairs, orders] = ["rank", "commuting", "orders"].map(field);
    let group = ["--json", "--rank", &rank, "--commuting", &pairs, "--orders", &orders];
    let ask = |command: &[&str]| -> Value {
        raag_reading(&[command, &group].concat(), field("w1").as_bytes()).stdout.parse().unwrap()
    };
    // Large numbers are strings.
    let unquoted = |value: &Value| value.to_string().replace('"', "");
    match case["kind"].as_str().unwrap() {
        "pair" => {
            let (w1, w2) = (field("w1"), field("w2"));
            let answer = ask(&["conjugate", &w1, &w2]);
            assert_eq!(answer["conjugate"], case["conjugate"], "{case}");
            if case["conjugate"] == true {
                let conjugated = format!("({w2})^({})", answer["conjugator"]);
                assert_eq!(ask(&["equal", &w1, &conjugated]), json!({"equal": true}), "{case}");
            }
            assert_eq!(ask(&["normal-form", &w1]), case["normal_form"], "{case}");
            assert_eq!(ask(&["classify"])["representative"], case["representative"], "{case}");
            assert_eq!(unquoted(&ask(&["order", &w1])["order"]), field("order"), "{case}");
        }
        "tuples" => {
            let answer = ask(&["simultaneous-conjugator", &field("words1"), &field("words2")]);
            assert_eq!(answer["conjugate"], case["conjugate"], "{case}");
        }
        "subgroup" => {
            let h = field("generators");
            assert_eq!(ask(&["subgroup", &h])["index"], case["index"], "{case}");
            for entry in case["contains"].as_array().unwrap() {
                assert_eq!(
                    ask(&["member", &h, &entry[0].to_string()])["member"],
                    entry[1],
                    "{case}"
                );
            }
        }
        "counts" => {
            let counts = ask(&["growth", "--length", "4"]);
            for key in ["elements", "classes"] {
                assert_eq!(unquoted(&counts[key]), field(key), "{case}");
            }
        }
        kind => panic!("no entry for {kind}"),
    }
}

#[test]
fn every_line_of_the_corpus_gives_its_answers() {
    read("tests/torsion.jsonl").lines().for_each(|line| check_line(&line.parse().unwrap()));
}

/// Runs a command, whose arguments have no spaces, in the free product of Z and Z/6.
fn in_group(command: &str) -> Run {
    let group = ["--group", "<t,a,b | a^2, b^3, [a,b]>"];
    raag_reading(&command.split(' ').chain(group).collect::<Vec<_>>(), b"a\nA\n")
}

/// Each of these answers would differ if the orders were infinite.
const ANSWERED: &[(&str, &str)] = &[
    ("equal b^2 B", "equal\n"),
    ("normal-form A*b^2", "a*b^-1\n"),
    ("order t*a*b*T", "order = 6\n"),
    ("root t*a*t*A", "root = t*a\nexponent = 2\n"),
    ("root b^2", "root = b^-1\nexponent = 0\n"),
    ("centraliser t*a^2", "t\n"),
    ("common-centraliser t,a^2", "t\n"),
    ("conjugate a*t*a t", "conjugate: w1 = x^-1 w2 x\nx = a\n"),
    ("classify", "0\ta\n0\ta\n"),
    ("cyclically-reduce b*t*b", "w = c u c^-1\nu = t*b^-1\nc = b\n"),
    ("simultaneous-conjugator a*t*a,b t,b", "conjugate: ws1[i] = x^-1 ws2[i] x\nx = a\n"),
    ("image t->t*a --power 3 t", "t*a\n"),
    ("inner t->a*t*a", "inner: f(g) = x^-1 g x\nx = a\n"),
    ("equal-maps b->b^2 b->B", "equal\n"),
    ("subgroup t,a*t*a,b", "index = 2\nvertices = 2\nedges = 6\nsquares = 2\n"),
    ("member a*t*a A*t*A", "member: w = h1\n"),
    ("compare-subgroups b^2 b", "equal\n"),
    ("intersection a*b a", "a\n"),
    ("classes --length 1", "t\nt^-1\na\nb\nb^-1\n"),
    ("elements --length 1", "t\nt^-1\na\nb\nb^-1\n"),
    ("growth-series", "(1 + 3*t + 2*t^2) / (1 - 2*t - 4*t^2)\n"),
    ("growth --length 1", "length\telements\tclasses\n0\t1\t1\n1\t5\t5\n"),
    ("describe", "<t,a,b | a^2, b^3, [a,b]>\n"),
];

const REFUSED: &[&str] = &[
    "logarithm t^2 t",
    "centraliser --within t t",
    "conjugate --within t t t",
    "conjugate --quiet --within t t t",
    "image t->t*a --power -1",
    "inverse t->t*a",
    "automorphisms",
    "minimise t",
    "automorphism-between t t",
    "primitive --untwisted t",
    "twisted-conjugator t->T t t",
    "subgroup t --presentation",
    "conjugate-into t t",
    "normaliser t",
    "stabiliser [2,1],[1,2],[1,2]",
    "explain t t",
    "draw t",
];

/// So that a new command cannot answer as if the orders were infinite.
#[test]
fn every_command_is_right_or_refuses() {
    for (command, answer) in ANSWERED {
        assert_eq!(in_group(command).ok(), *answer, "{command}");
    }
    for command in REFUSED {
        let message = in_group(command).error();
        assert!(message.ends_with("but generator a has order 2\n"), "{command}: {message}");
    }
    let drawn = in_group("random-element --length 40 --seed 1").ok();
    assert_eq!(in_group(&format!("normal-form {}", drawn.trim())).ok(), drawn);
    assert!(in_group("draw --graph").ok().contains(">3</text>"));
    assert_eq!(in_group("draw --subgroup b^2").ok(), in_group("draw --subgroup b").ok());

    let tested = ANSWERED.iter().map(|entry| &entry.0).chain(REFUSED).chain(&["random-element"]);
    let tested: Vec<_> = tested.filter_map(|command| command.split(' ').next()).collect();
    // `help` has each command that clap knows as a subcommand of its own.
    let script = raag(&["completions", "bash"]).ok();
    let cases =
        script.lines().filter_map(|line| line.trim().strip_suffix(')')?.split_once("help,"));
    let commands: Vec<&str> = cases.map(|(_, command)| command).collect();
    assert!(commands.contains(&"order"));
    for command in commands {
        let takes_a_group = raag(&["help", command]).ok().contains("--orders");
        assert_eq!(tested.contains(&command), takes_a_group, "{command}");
    }
}

#[test]
fn what_can_be_told_comes_without_the_rest() {
    let nested = in_group("compare-subgroups a a*b");
    assert_eq!((nested.status, nested.stdout.as_str()), (1, "H is a proper subgroup of K\n"));
    assert!(
        nested.stderr.contains("left out") && nested.stderr.contains("generator a has order 2")
    );
    // These two are conjugate, which `null` would deny.
    let conjugates = in_group("compare-subgroups a t*a*T --json").stdout;
    assert_eq!(conjugates, "{\"equal\": false, \"h_in_k\": false, \"k_in_h\": false}\n");
    assert_eq!(in_group("subgroup t --presentation").stdout, in_group("subgroup t").ok());
    assert_eq!(in_group("order t").ok(), "order = infinite\n");
}

#[test]
fn orders_go_with_any_group() {
    let describe = |flags: &[&str], stdin: &str| {
        raag_reading(&[&["describe"], flags].concat(), stdin.as_bytes()).ok()
    };
    let mixed = "<a,b,c | a^2, b^3, [a,b]>\n";
    assert_eq!(describe(&["--group", "<a,b,c | [a,b]>", "--orders", "2,3,0"], ""), mixed);
    assert_eq!(describe(&["--group", "<a,b,c | a^2, [a,b]>", "--orders", "[2, 3, 0]"], ""), mixed);
    assert_eq!(
        describe(
            &["--noncommuting", "a-c,b-c", "--generators", "a,b,c", "--orders", "@-"],
            "2\n3\n0\n"
        ),
        mixed
    );
    let census = describe(&["--commuting", "@-", "--orders", "2"], "A_\nB?\n");
    assert_eq!(
        census,
        "# A_\n<a1,a2 | a1^2, a2^2, [a1,a2]>\n# B?\n<a1,a2,a3 | a1^2, a2^2, a3^2>\n"
    );

    let json = |orders| describe(&["--json", "--generators", "a,b", "--orders", orders], "");
    let start = r#""rank": 2, "commuting": []"#;
    assert_eq!(
        json("2,0"),
        format!("{{\"presentation\": \"<a,b | a^2>\", {start}, \"orders\": [2, 0]}}\n")
    );
    assert_eq!(json("0"), format!("{{\"presentation\": \"<a,b | >\", {start}}}\n"));

    let huge = ["order", "1 2 3", "--rank", "3", "--noncommuting", "[]", "--json", "--orders"];
    let order = raag(&[&huge[..], &["2147483647,2147483646,2147483645"]].concat()).ok();
    assert_eq!(
        order,
        format!("{{\"order\": \"{}\"}}\n", (2147483645..=2147483647).product::<u128>())
    );
}

#[test]
fn a_target_has_its_own_orders_and_names() {
    let onto = |command, target: &[&str]| {
        raag(&[&[command, "--generators", "a", "a -> u^2", "--target"], target].concat())
    };
    assert_eq!(onto("image", &["<u | u^3>"]).ok(), "a -> u^-1\n");
    assert_eq!(onto("image", &["<u | >", "--target-orders", "3"]).ok(), "a -> u^-1\n");
    assert!(onto("inverse", &["<u | u^3>"]).error().ends_with("generator u has order 3\n"));
    let broken = onto("image", &["<u | u^3>", "--orders", "2"]).error();
    assert!(broken.starts_with("raag: the map: generator a has order 2, but"), "{broken}");
}

#[test]
fn wrong_orders_are_errors() {
    for (group, orders, expected) in [
        ("a,b", "1", "--orders: generator a cannot have order 1"),
        ("a,b", "2,-3", "--orders: generator b cannot have order -3"),
        ("a,b", "-2", "--orders: generator a cannot have order -2"),
        ("a,b", "2,2,2", "needs 2 orders, one for each generator, not 3"),
        ("a,b", "[2]", "not 1"),
        ("a,b", "", "not 0"),
        ("a,b", "2,x", "--orders: `x` is no order"),
        ("a,b", "2147483648", "`2147483648` is no order"),
        ("<a,b | b^3>", "2", "generator b is given the order 2, but has order 3 already"),
        ("<a,b | a^2, b^2, (a*b)^3>", "2", "not right-angled"),
    ] {
        let message = raag(&["describe", "--group", group, "--orders", orders]).error();
        assert!(message.contains(expected), "{message}");
    }
}
