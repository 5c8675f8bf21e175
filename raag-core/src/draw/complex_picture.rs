//! Pictures of a subgroup's complex. They show its edges; a square fills each commuting corner.

use std::collections::BTreeMap;
use std::f64::consts::TAU;

use super::Error;
use super::canvas::{Canvas, Point};
use super::graph_picture::{TIKZ_ZOOM, directions};
use super::label::Label;
use super::scene::{Form, INK, PAPER, Shape};
use super::svg::Svg;
use super::tikz::Tikz;
use crate::Subgroup;

const MAX_EDGES: usize = 2000;
const NAME_SIZE: f64 = 24.0;
/// The distance between neighbouring vertices.
const SPACING: f64 = 170.0;
/// The distance between the middles of edges that have the same ends.
const BEND: f64 = 44.0;
const ARROW: f64 = 8.0;

impl Subgroup {
    /// Draws the edges of the complex as SVG, with the base as a hollow vertex. `names` has one name
    /// for each generator of the group, or none for a₁, a₂, ….
    ///
    /// # Errors
    ///
    /// [`Error::BadOption`] for the names, and [`Error::TooLarge`] past 2,000 edges, or past 1,000
    /// generators in the group.
    ///
    /// ```
    /// let subgroup = raag_core::Group::free(2)?.subgroup(&[[1, 2]])?;
    /// assert!(subgroup.to_svg(&[])?.contains("<svg"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn to_svg(&self, names: &[String]) -> Result<String, Error> {
        draw::<Svg>(self, names, 1.0)
    }

    /// The picture of [`to_svg`](Self::to_svg) as a `tikzpicture` for LaTeX.
    ///
    /// ```
    /// let subgroup = raag_core::Group::free(2)?.subgroup(&[[1, 2]])?;
    /// assert!(subgroup.to_tikz(&[])?.contains("tikzpicture"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn to_tikz(&self, names: &[String]) -> Result<String, Error> {
        draw::<Tikz>(self, names, TIKZ_ZOOM)
    }

    /// The picture of [`to_svg`](Self::to_svg) in Graphviz's DOT language, which lays a large one
    /// out better. Its nodes are numbered as in [`edges`](Self::edges).
    ///
    /// ```
    /// let subgroup = raag_core::Group::free(2)?.subgroup(&[[1, 2]])?;
    /// assert!(subgroup.to_dot(&[])?.contains("0 -> 1"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn to_dot(&self, names: &[String]) -> Result<String, Error> {
        let labels = checked_labels(self, names)?;
        let mut dot =
            String::from("digraph complex {\n  node [shape=circle];\n  0 [shape=doublecircle];\n");
        dot.extend(self.edges().map(|(v, g, w)| {
            format!("  {v} -> {w} [label={}];\n", labels[g as usize - 1].in_dot())
        }));
        Ok(dot + "}\n")
    }
}

fn checked_labels(subgroup: &Subgroup, names: &[String]) -> Result<Vec<Label>, Error> {
    let edges = subgroup.edges().count();
    if edges > MAX_EDGES {
        return Err(Error::TooLarge {
            size: format!("{edges} edges"),
            limit: format!("{MAX_EDGES} edges"),
        });
    }
    super::error::check_size(subgroup.group().rank(), edges as u64, "edges")?;
    Label::all(names, subgroup.group().rank())
}

fn along(point: Point, direction: Point, length: f64) -> Point {
    (point.0 + length * direction.0, point.1 + length * direction.1)
}

fn towards(from: Point, to: Point) -> Point {
    let length = (to.0 - from.0).hypot(to.1 - from.1);
    ((to.0 - from.0) / length, (to.1 - from.1) / length)
}

fn turned((x, y): Point) -> Point {
    (y, -x)
}

fn draw<C: Canvas>(subgroup: &Subgroup, names: &[String], zoom: f64) -> Result<String, Error> {
    let labels = checked_labels(subgroup, names)?;
    let mut bundles = BTreeMap::<_, Vec<_>>::new();
    subgroup
        .edges()
        .for_each(|(v, g, w)| bundles.entry((v.min(w), v.max(w))).or_default().push((g, v > w)));
    let count = subgroup.cells().0;
    let outwards = directions(
        count,
        &Vec::from_iter(bundles.keys().map(|&(v, w)| (v as i32 + 1, w as i32 + 1))),
    );
    let radius = if count == 1 { 0.0 } else { SPACING / 2.0 / (TAU / 2.0 / count as f64).sin() };
    let place = |v: usize| along((0.0, 0.0), outwards[v], radius);

    // Each arrow is a curve, the side on which its name goes, and that name.
    let mut arrows = Vec::new();
    for (&(v, w), bundle) in &bundles {
        let (from, to) = (place(v), place(w));
        for (index, &(g, is_reversed)) in bundle.iter().enumerate() {
            let (mut curve, side);
            if v == w {
                let size = 90.0 + 1.5 * BEND * index as f64;
                side = if count == 1 { (0.0, -1.0) } else { outwards[v] };
                let control =
                    |sign: f64| along(along(from, side, size), turned(side), sign * 0.7 * size);
                curve = [from, control(1.0), control(-1.0), from];
            } else {
                let (ahead, bend) = (
                    towards(from, to),
                    BEND * (index as f64 - (bundle.len() - 1) as f64 / 2.0) * 4.0 / 3.0,
                );
                let control = |end: Point, sign: f64| {
                    along(along(end, ahead, sign * SPACING / 3.0), turned(ahead), bend)
                };
                side = along((0.0, 0.0), turned(ahead), if bend < 0.0 { -1.0 } else { 1.0 });
                curve = [from, control(from, 1.0), control(to, -1.0), to];
            }
            if is_reversed {
                curve.reverse();
            }
            arrows.push((curve, side, &labels[g as usize - 1]));
        }
    }

    let middle = |[a, b, c, d]: [Point; 4]| {
        ((a.0 + 3.0 * (b.0 + c.0) + d.0) / 8.0, (a.1 + 3.0 * (b.1 + c.1) + d.1) / 8.0)
    };
    let extremes = (0..count).map(place).chain(arrows.iter().map(|&(curve, ..)| middle(curve)));
    let margin = NAME_SIZE * (2.0 + Label::widest(&labels))
        + 0.4 * BEND * bundles.values().map(Vec::len).max().unwrap_or(0) as f64;
    let [left, top, right, bottom] = extremes
        .fold([0.0_f64; 4], |[l, t, r, b], (x, y)| [l.min(x), t.min(y), r.max(x), b.max(y)]);
    let on_paper = |(x, y): Point| (x - left + margin, y - top + margin);
    let mut canvas = C::new(
        "A subgroup's complex",
        right - left + 2.0 * margin,
        bottom - top + 2.0 * margin,
        zoom,
    )?;
    for (curve, side, label) in arrows {
        let curve @ [a, b, c, d] = curve.map(on_paper);
        let (tip, ahead) = (middle(curve), towards((a.0 + b.0, a.1 + b.1), (c.0 + d.0, c.1 + d.1)));
        canvas.curve(curve);
        for sign in [1.0, -1.0] {
            canvas.line(
                along(along(tip, ahead, -ARROW), turned(ahead), sign * 0.7 * ARROW),
                along(tip, ahead, 1.0),
            );
        }
        let x = tip.0 + side.0 * (ARROW + NAME_SIZE * label.width() / 2.0);
        canvas.label(
            x,
            tip.1 + side.1 * (ARROW + NAME_SIZE / 2.0) + 0.25 * NAME_SIZE,
            NAME_SIZE,
            label,
        );
    }
    for (v, (x, y)) in (0..count).map(place).map(on_paper).enumerate() {
        let (radius, fill) = if v == 0 { (9.0, PAPER) } else { (5.0, INK) };
        canvas.shape(&Shape { x, y, form: Form::Bead { radius }, fill });
    }
    Ok(canvas.finish())
}
