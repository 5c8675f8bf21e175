//! Pictures, read back with an XML parser and a PNG decoder.

use raag_core::Group;
use raag_core::draw::{self, Error, GraphOptions, PilingOptions, Relation};
use roxmltree::{Document, Node};

const COLUMNS: [&[i8]; 4] =
    [&[0, 0, 1, 0, -1, 0, 0], &[-1, 0, 1, 0, 1, 1], &[0, 1, 0, 0], &[-1, 0]];

/// Names that are markup in XML or DOT, and what a reader should see for each.
const AWKWARD_NAMES: [(&str, &str); 4] = [
    ("</text><b>&amp;]]>", "</text><b>&amp;]]>"),
    ("\"]; 1 -- 4 \\N\\", "\"]; 1 -- 4 \\N\\"),
    ("a\0\n\u{1b}\u{ffff}", r"a\u{0}\n\u{1b}\u{ffff}"),
    ("σ₁'", "σ₁'"),
];

fn papers_group() -> Group {
    Group::from_commuting(4, [(1, 4), (2, 3), (2, 4)]).unwrap()
}

fn options(change: impl FnOnce(&mut PilingOptions)) -> PilingOptions {
    let mut options = PilingOptions::default();
    change(&mut options);
    options
}

fn number(node: Node, attribute: &str) -> f64 {
    node.attribute(attribute).unwrap().parse().unwrap()
}

fn elements<'a>(svg: &'a Document, tag: &'a str) -> impl Iterator<Item = Node<'a, 'a>> {
    svg.descendants().filter(move |node| node.has_tag_name(tag))
}

fn texts(svg: &str) -> Vec<String> {
    let text =
        |node: Node| node.descendants().filter(Node::is_text).flat_map(|t| t.text()).collect();
    elements(&Document::parse(svg).unwrap(), "text").map(text).collect()
}

/// Each circle's centre and fill, by column and then from the bottom up.
fn beads(svg: &str) -> Vec<(f64, f64, String)> {
    let mut beads: Vec<_> = elements(&Document::parse(svg).unwrap(), "circle")
        .map(|c| (number(c, "cx"), number(c, "cy"), c.attribute("fill").unwrap().to_owned()))
        .collect();
    beads.sort_by(|a, b| (a.0, -a.1).partial_cmp(&(b.0, -b.1)).unwrap());
    beads
}

#[test]
fn svg_shows_each_bead_in_its_place_above_its_name() {
    let svg = draw::piling_svg(&COLUMNS, &PilingOptions::default()).unwrap();
    let beads = beads(&svg);
    let (left, bottom, _) = beads[0];
    let mut expected = Vec::new();
    for (i, column) in COLUMNS.iter().enumerate() {
        for (j, bead) in column.iter().enumerate() {
            let fill = ["#0000ff", "#808080", "#ff0000"][(bead + 1) as usize].to_owned();
            expected.push((left + 100.0 * i as f64, bottom - 100.0 * j as f64, fill));
        }
    }
    assert_eq!(beads, expected);
    assert_eq!(texts(&svg), ["a1", "a2", "a3", "a4"]);
    for (i, name) in elements(&Document::parse(&svg).unwrap(), "text").enumerate() {
        assert_eq!(number(name, "x"), left + 100.0 * i as f64);
        assert!(number(name, "y") > bottom);
    }
}

#[test]
fn svg_follows_scale_and_colours() {
    let size = |scale| {
        let svg = draw::piling_svg(&COLUMNS, &options(|o| o.scale = scale)).unwrap();
        let svg = Document::parse(&svg).unwrap();
        ["width", "height"].map(|side| number(svg.root_element(), side))
    };
    assert_eq!(size(50.0).map(|side| 4.0 * side), size(200.0));
    assert_eq!(size(1e-9), [1.0, 1.0]);

    let colours = options(|o| {
        o.plus_colour = [1, 2, 3, 255];
        o.zero_colour = [9, 9, 9, 0];
        o.minus_colour = [0, 255, 0, 51];
    });
    let svg = draw::piling_svg(&[[1, 0, -1]], &colours).unwrap();
    let fills: Vec<_> = beads(&svg).into_iter().map(|bead| bead.2).collect();
    assert_eq!(fills, ["#010203", "#ffffff", "#ccffcc"]);
}

#[test]
fn empty_pilings_are_drawn() {
    for rank in [0, 3] {
        let svg = draw::piling_svg(&vec![[0; 0]; rank], &PilingOptions::default()).unwrap();
        assert_eq!((beads(&svg).len(), texts(&svg).len()), (0, rank));
    }
}

#[test]
fn names_of_columns_stay_text() {
    let named = options(|o| o.names = AWKWARD_NAMES.map(|name| name.0.to_owned()).into());
    let svg = draw::piling_svg(&COLUMNS, &named).unwrap();
    assert_eq!(texts(&svg), AWKWARD_NAMES.map(|name| name.1));
}

#[test]
fn bad_options_and_beads_are_named() {
    let message = |options| draw::piling_svg(&[[1], [0]], &options).unwrap_err().to_string();
    for scale in [0.0, -1.0, f64::NAN, f64::INFINITY] {
        let expected = format!("scale must be positive and finite, not {scale:?}");
        assert_eq!(message(options(|o| o.scale = scale)), expected);
    }
    assert_eq!(
        message(options(|o| o.anti_aliasing = 0)),
        "anti_aliasing must be a positive integer, not 0"
    );
    assert_eq!(
        message(options(|o| o.names = vec!["x".into()])),
        "names must be one for each of the 2 generators, not 1"
    );
    assert_eq!(
        message(options(|o| o.names = vec!["é".repeat(256), "y".repeat(257)])),
        "names must be at most 256 characters long, not 257 as for generator 2"
    );
    assert!(matches!(
        draw::piling_svg(&[[0, 0], [i8::MIN, 0]], &PilingOptions::default()),
        Err(Error::Bead { bead: i8::MIN, index: 0, column: 2, .. })
    ));
}

#[test]
fn too_large_an_svg_is_refused_with_its_size() {
    let draw = |rank, height, scale| {
        draw::piling_svg(&vec![vec![0; height]; rank], &options(|o| o.scale = scale))
            .map_err(|error| error.to_string())
    };
    assert!(draw(1000, 100, 100.0).is_ok());
    assert!(draw(1001, 0, 100.0).unwrap_err().contains("1001 generators"));
    assert!(draw(1, 100_001, 100.0).unwrap_err().contains("100001 beads"));
    assert!(draw(1, 1, 1e9).unwrap_err().contains("1600000000 x 2300000000 pixels"));
    assert!(draw(1, 1, f64::MAX).unwrap_err().contains("too large"));
}

#[test]
fn a_piling_is_drawn_as_its_columns() {
    let piling = papers_group().piling(&[-2, -2, -4, 3, 2, 4, 1, 2, -1, 2, 2, -4]).unwrap();
    let small = options(|o| o.scale = 20.0);
    assert_eq!(piling.to_svg(&small).unwrap(), draw::piling_svg(&COLUMNS, &small).unwrap());
    #[cfg(feature = "png")]
    assert_eq!(piling.to_png(&small).unwrap(), draw::piling_png(&COLUMNS, &small).unwrap());
}

#[test]
fn a_piling_is_refused_before_its_columns_are_built() {
    let piling = Group::free(1_000_000).unwrap().piling(&[1; 10_000]).unwrap();
    assert_eq!(
        piling.to_svg(&PilingOptions::default()).unwrap_err().to_string(),
        "a picture of 1000000 generators and 10000000000 beads is too large: \
         the limit is 1000 generators and 100000 beads"
    );
}

mod graph {
    use super::*;

    fn options(relation: Relation, names: &[&str]) -> GraphOptions {
        let mut options = GraphOptions::default();
        options.relation = relation;
        options.names = names.iter().map(|&name| name.to_owned()).collect();
        options
    }

    type Point = (f64, f64);

    fn point(node: Node, x: &str, y: &str) -> Point {
        (number(node, x), number(node, y))
    }

    fn lines(svg: &Document) -> Vec<[Point; 2]> {
        elements(svg, "line").map(|l| [point(l, "x1", "y1"), point(l, "x2", "y2")]).collect()
    }

    /// For each line, the names that stand nearest to its ends.
    fn joined_names(svg: &str) -> Vec<String> {
        let document = Document::parse(svg).unwrap();
        let places = elements(&document, "text").map(|text| point(text, "x", "y"));
        let names: Vec<_> = places.zip(texts(svg)).collect();
        let nearest = |(x, y): Point| {
            names.iter().min_by_key(|((u, v), _)| (u - x).hypot(v - y) as u32).unwrap().1.as_str()
        };
        lines(&document).into_iter().map(|ends| ends.map(nearest).join(" ")).collect()
    }

    #[test]
    fn svg_joins_the_pairs_that_its_caption_names() {
        let svg = draw::graph_svg(&papers_group(), &GraphOptions::default()).unwrap();
        assert_eq!(joined_names(&svg), ["a1 a2", "a1 a3", "a3 a4"]);
        assert_eq!(texts(&svg)[4], "An edge joins generators that do not commute.");

        let commuting = options(Relation::Commuting, &["p", "q", "r", "s"]);
        let svg = draw::graph_svg(&papers_group(), &commuting).unwrap();
        assert_eq!(joined_names(&svg), ["p s", "q r", "q s"]);
        assert_eq!(texts(&svg)[4], "An edge joins generators that commute.");
    }

    #[test]
    fn dot_joins_the_pairs_that_its_caption_names() {
        for (relation, caption, pairs) in [
            (Relation::Noncommuting, "that do not commute.", ["1 -- 2;", "1 -- 3;", "3 -- 4;"]),
            (Relation::Commuting, "that commute.", ["1 -- 4;", "2 -- 3;", "2 -- 4;"]),
        ] {
            let dot = draw::graph_dot(&papers_group(), &options(relation, &[])).unwrap();
            let joined: Vec<_> = dot.lines().filter(|l| l.contains("--")).map(str::trim).collect();
            assert_eq!(joined, pairs);
            assert!(dot.contains(caption) && dot.contains("4 [label=\"a4\"]"));
        }
    }

    #[test]
    fn trees_have_no_crossings() {
        let side =
            |[p, q]: [Point; 2], r: Point| (q.0 - p.0) * (r.1 - p.1) - (q.1 - p.1) * (r.0 - p.0);
        let parts = |a, b: [Point; 2]| side(a, b[0]) * side(a, b[1]) < 0.0;
        let mut rng = fastrand::Rng::with_seed(3);
        for rank in 2..20 {
            let tree = (2..=rank).map(|g| (rng.i32(1..g), g));
            let group = Group::from_noncommuting(rank as usize, tree).unwrap();
            let svg = draw::graph_svg(&group, &GraphOptions::default()).unwrap();
            let lines = lines(&Document::parse(&svg).unwrap());
            assert_eq!(lines.len(), rank as usize - 1);
            assert!(lines.iter().all(|&a| lines.iter().all(|&b| !(parts(a, b) && parts(b, a)))));
        }
    }

    #[test]
    fn the_smallest_graphs_are_drawn() {
        for rank in 0..3 {
            let svg = draw::graph_svg(&Group::free(rank).unwrap(), &GraphOptions::default());
            let svg = svg.unwrap();
            assert_eq!(beads(&svg).len(), rank);
            assert!(!svg.contains("NaN") && !svg.contains("inf"));
        }
    }

    #[test]
    fn names_of_vertices_stay_text() {
        let named = options(Relation::Noncommuting, &AWKWARD_NAMES.map(|name| name.0));
        let svg = draw::graph_svg(&papers_group(), &named).unwrap();
        assert_eq!(texts(&svg)[..4], AWKWARD_NAMES.map(|name| name.1));
        let dot = draw::graph_dot(&papers_group(), &named).unwrap();
        let nodes: Vec<_> = dot.lines().filter(|l| l.contains("[label")).map(str::trim).collect();
        assert_eq!(
            nodes,
            [
                r#"1 [label="</text><b>&amp;amp;]]>"];"#,
                r#"2 [label="\"]; 1 -- 4 \\N\\"];"#,
                r#"3 [label="a\\u{0}\\n\\u{1b}\\u{ffff}"];"#,
                r#"4 [label="σ₁'"];"#,
            ]
        );
    }

    #[test]
    fn too_large_a_graph_is_refused_with_its_size() {
        for draw in [draw::graph_svg, draw::graph_dot] {
            let free = |rank, relation| {
                draw(&Group::free(rank).unwrap(), &options(relation, &[]))
                    .map_err(|e| e.to_string())
            };
            assert!(free(1000, Relation::Commuting).is_ok());
            assert!(free(1001, Relation::Commuting).unwrap_err().contains("1001 generators"));
            let message = free(448, Relation::Noncommuting).unwrap_err();
            assert!(message.contains("100128 noncommuting pairs"));
        }
    }
}

#[cfg(feature = "png")]
mod raster {
    use std::collections::HashSet;
    use std::io::Cursor;

    use super::*;

    #[derive(PartialEq)]
    struct Image {
        width: usize,
        height: usize,
        rgb: Vec<u8>,
    }

    impl Image {
        fn of<C: AsRef<[i8]>>(columns: &[C], options: &PilingOptions) -> Self {
            let file = draw::piling_png(columns, options).unwrap();
            let mut reader = png::Decoder::new(Cursor::new(file)).read_info().unwrap();
            let mut rgb = vec![0; reader.output_buffer_size().unwrap()];
            let info = reader.next_frame(&mut rgb).unwrap();
            Self { width: info.width as usize, height: info.height as usize, rgb }
        }

        fn at(&self, x: f64, y: f64) -> String {
            let pixel = &self.rgb[3 * (y as usize * self.width + x as usize)..];
            format!("#{:02x}{:02x}{:02x}", pixel[0], pixel[1], pixel[2])
        }
    }

    /// Finds each bead of the SVG in the PNG, with its colour and with its sign in `sign`.
    fn assert_same_beads(columns: &[&[i8]], options: &PilingOptions, sign: &str) {
        let image = Image::of(columns, options);
        let zoom = options.scale / 100.0;
        let svg = draw::piling_svg(columns, options).unwrap();
        for ((x, y, fill), bead) in beads(&svg).into_iter().zip(columns.concat()) {
            let at = |dx: f64, dy: f64| image.at((x + dx) * zoom, (y + dy) * zoom);
            assert_eq!(at(12.0, 12.0), fill);
            assert_eq!(at(-15.0, 0.0), if bead == 0 { &fill } else { sign });
            assert_eq!(at(0.0, -15.0), if bead == 1 { sign } else { &fill });
            assert_eq!(at(42.0, 42.0), "#ffffff");
        }
    }

    #[test]
    fn png_shows_the_beads_of_the_svg() {
        for (scale, anti_aliasing) in [(100.0, 4), (37.5, 1), (61.3, 7)] {
            let options = options(|o| (o.scale, o.anti_aliasing) = (scale, anti_aliasing));
            assert_same_beads(&COLUMNS, &options, "#ffffff");
        }
    }

    #[test]
    fn signs_show_on_pale_beads() {
        let pale = options(|o| (o.plus_colour, o.minus_colour) = ([255; 4], [255, 255, 0, 255]));
        assert_same_beads(&[&[1, 0, -1]], &pale, "#000000");
    }

    #[test]
    fn very_wide_and_very_tall_pictures_are_whole() {
        let beads = [1, 0, -1].repeat(100);
        assert_same_beads(&[&beads], &PilingOptions::default(), "#ffffff");
        let columns: Vec<_> = beads.chunks(1).collect();
        assert_same_beads(&columns, &PilingOptions::default(), "#ffffff");
    }

    #[test]
    fn anti_aliasing_adds_shades_and_keeps_the_size() {
        let image = |n| Image::of(&[[1, 0, -1]], &options(|o| o.anti_aliasing = n));
        let shades = |image: &Image| image.rgb.chunks(3).collect::<HashSet<_>>().len();
        let [hard, smooth, finest] = [1, 4, 16].map(image);
        assert_eq!(shades(&hard), 5);
        assert!(5 < shades(&smooth) && shades(&smooth) < shades(&finest));
        assert_eq!((hard.width, hard.height), (finest.width, finest.height));
        assert!(image(u32::MAX) == finest);
    }

    #[test]
    fn the_smallest_pictures_have_a_pixel() {
        let tiny = Image::of(&COLUMNS, &options(|o| o.scale = f64::MIN_POSITIVE));
        assert_eq!((tiny.width, tiny.height), (1, 1));
        assert!(Image::of::<[i8; 0]>(&[], &PilingOptions::default()).rgb.contains(&0));
    }

    #[test]
    fn too_large_a_png_is_refused_with_its_size() {
        let message = |rank, height, options| {
            draw::piling_png(&vec![vec![0; height]; rank], &options).unwrap_err().to_string()
        };
        assert!(message(1, 400, options(|_| ())).contains("160 x 40080 pixels"));
        assert!(message(90, 90, options(|o| o.anti_aliasing = 1)).contains("9060 x 9080 pixels"));
        assert!(message(30, 30, options(|o| o.anti_aliasing = 16)).contains("4194304 in all"));
        assert!(message(1, 1, options(|o| o.scale = f64::MAX)).contains("too large"));
    }
}
