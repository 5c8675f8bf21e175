//! Graphs, words and presentations as other programs write them.

use raag_core::Group;
use raag_core::petgraph::graph::UnGraph;
use raag_core::petgraph::graph6::ToGraph6;
use raag_core::text::{GraphReading, Names, parse_presentation};

#[test]
fn every_graph_of_the_table() {
    let mut wrong = Vec::new();
    for line in include_str!("../../tests/graphs.tsv").lines().skip(1) {
        let [generators, text, meaning] = line.split('\t').collect::<Vec<_>>()[..] else {
            panic!()
        };
        let names =
            generators.parse().map_or_else(|_| Names::parse(generators), Names::numbered).unwrap();
        let mut reading = GraphReading::default();
        reading.names = Some(&names).filter(|_| !generators.is_empty());
        let found = match reading.read(&text.replace('⏎', "\n")) {
            Err(error) => format!("error: {error}"),
            Ok(graph) if !graph.doubts.is_empty() => format!("warning: {}", graph.doubts[0]),
            Ok(graph) => {
                let group = Group::from_commuting(graph.names.rank(), graph.pairs).unwrap();
                group
                    .commuting_pairs()
                    .fold(format!("{}:", group.rank()), |text, (a, b)| format!("{text} {a}-{b}"))
            }
        };
        let (kind, words) = meaning.split_once(": ").unwrap();
        if found != meaning && !(kind.len() > 1 && found.starts_with(kind) && found.contains(words))
        {
            wrong.push(format!("{line} => {found}"));
        }
    }
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[test]
fn petgraphs_graph6_reads_back() {
    let mut rng = fastrand::Rng::with_seed(1);
    for size in [2, 5, 12, 62, 63, 100] {
        let edges = (0..size)
            .flat_map(|b| (0..b).map(move |a| (a, b)))
            .filter(|&(a, b)| b - a == 1 || rng.bool());
        let graph = UnGraph::<(), ()>::from_edges(edges);
        let read = GraphReading::default().read(&graph.graph6_string()).unwrap();
        assert_eq!(
            Group::from_commuting(read.names.rank(), read.pairs),
            Group::from_commuting_graph(&graph)
        );
    }
}

#[test]
fn words_from_sage_gap_and_latex() {
    let names = Names::parse("a b c").unwrap();
    for (text, word) in [
        ("a*~a", &[1, -1][..]),
        ("~(a*b)^2*~~c", &[-2, -1, -2, -1, 3]),
        ("a~b", &[1, 2]),
        ("a \\cdot~b", &[1, 2]),
        ("{}^{b}a", &[2, 1, -2]),
        ("c{}^{ab}(c^2)a", &[3, 1, 2, 3, 3, -2, -1, 1]),
        ("a*b/c", &[1, 2, -3]),
        ("a/(b*c)^2*a/b^c", &[1, -3, -2, -3, -2, 1, -3, -2, 3]),
        ("a^(2^2)*b^(-1^2)", &[1, 1, 1, 1, -2]),
        ("[1.0, -2., 3.000e+00]", &[1, -2, 3]),
        ("F.1*F.2", &[1, 2]),
    ] {
        assert_eq!(names.parse_word(text).as_deref(), Ok(word), "{text}");
    }
    for text in [
        "c*ab.2",
        "abF.2",
        "x.1*y.1^-1",
        "a ~b",
        "~ab",
        "a/bc",
        "{}^{b}ac",
        "a^~b",
        "a/",
        "{}^{b}",
        "[1.5]",
        "a^(2^99)",
        "[1] a.b^2",
        "{}^{-1}a",
    ] {
        assert!(names.parse_word(text).is_err(), "{text}");
    }
}

#[test]
fn presentations_from_magma_snappy_and_kbmag() {
    let kbmag = |order: &str, equations: &str| {
        format!(
            "_RWS := rec(\n isRWS := true,\n ordering := \"shortlex\",\n {order},\n equations := [\n{equations}\n ]\n);"
        )
    };
    let order = "generatorOrder := [a,A,b,B,c,c^-1],\n inverses := [A,a,B,b,c^-1,c]";
    for text in [
        "<a,b,c |\n [a,b]\n bc=cb\n>",
        "a, b, c\nab=ba\n\nb*c =\n c*b\n",
        "Generators:\n   a,b,c\nRelators:\n   abAB\n   bcBC",
        "Finitely presented group G on 3 generators\nRelations\n    (G.1, G.2) = Id(G)\n    G.2 * G.3 = G.3 * G.2",
        "Finitely presented group on 3 generators\nRelations\n    (b, c) = Id($)\n    b^a = b\n",
        &kbmag(order, "[a*A,IdWord], [b*a,a*b],\n [c*B,B*c]"),
    ] {
        let (names, pairs) = parse_presentation(text).expect(text);
        assert_eq!(
            Group::from_commuting(names.rank(), pairs),
            Group::from_commuting(3, [(1, 2), (2, 3)]),
            "{text}"
        );
    }
    for text in [
        "<s,t | s^2, [s,t]>",
        &kbmag("generatorOrder := [s], inverses := [s]", ""),
        &kbmag(order, "[a,A]"),
    ] {
        assert!(
            parse_presentation(text).unwrap_err().message().contains("Coxeter group"),
            "{text}"
        );
    }
    assert!(
        parse_presentation("Generators:\n a,b\nRelators:\n abAB\n aab")
            .unwrap_err()
            .to_string()
            .starts_with("line 5")
    );
}
