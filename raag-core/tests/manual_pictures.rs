//! The pictures in docs/pictures are the library's own. `RAAG_REDRAW=1` writes them afresh.

use std::collections::BTreeMap;
use std::path::Path;
use std::{env, fs};

use raag_core::draw::{self, GraphOptions, PilingOptions, Relation};
use raag_core::{Apex, Group};

/// Each picture by its file's stem.
fn pictures() -> Result<BTreeMap<&'static str, String>, Box<dyn std::error::Error>> {
    let group = Group::from_commuting(4, [(1, 4), (2, 3), (2, 4)])?;
    let w1 = group.piling(&[-2, -2, -4, 3, 2, 4, 1, 2, -1, 2, 2, -4])?;
    let w2 = group.piling(&[4, 3, -4, 2, 1, 2, -1, -4])?;
    let (core1, core2) = (w1.cyclically_reduce()?.0, w2.cyclically_reduce()?.0);
    let (p0, p1) = core2.pyramidal_decomposition(Apex::Largest)?;
    let pyramid = core2.pyramid(Apex::Largest)?.0;
    let mut options = PilingOptions::default();
    options.scale = 36.0;
    let mut pictures = BTreeMap::new();
    for (stem, piling) in [
        ("piling", w1),
        ("piling-w2", w2),
        ("core-w1", core1),
        ("core-w2", core2),
        ("p0", p0),
        ("p1", p1),
        ("pyramid", pyramid),
    ] {
        pictures.insert(stem, piling.to_svg(&options)?);
    }
    let mut options = GraphOptions::default();
    pictures.insert("noncommuting", draw::graph_svg(&group, &options)?);
    options.relation = Relation::Commuting;
    pictures.insert("commuting", draw::graph_svg(&group, &options)?);
    Ok(pictures)
}

#[test]
fn the_manuals_pictures_are_current() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../docs/pictures");
    for (stem, svg) in pictures().unwrap() {
        let path = folder.join(stem).with_extension("svg");
        if env::var_os("RAAG_REDRAW").is_some() {
            fs::write(&path, &svg).unwrap();
        }
        assert!(
            fs::read_to_string(&path).is_ok_and(|file| file.lines().eq(svg.lines())),
            "docs/pictures/{stem}.svg is stale: \
             run RAAG_REDRAW=1 cargo test -p raag-core --test manual_pictures"
        );
    }
}
