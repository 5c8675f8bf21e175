//! Pictures of a group's graph.

use std::f64::consts::{PI, TAU};

use petgraph::graph::UnGraph;
use petgraph::visit::Dfs;

use super::Error;
use super::canvas::{Canvas, Point};
use super::error::check_size;
use super::label::{Label, quoted_for_dot};
use super::scene::{Form, INK, PAPER, Shape};
use super::svg::Svg;
use super::tikz::Tikz;
use crate::Group;

/// It sets the names at about the size of a paper's text.
pub(super) const TIKZ_ZOOM: f64 = 1.6;
const MARGIN: f64 = 16.0;
const MIN_RADIUS: f64 = 110.0;
const VERTEX_RADIUS: f64 = 5.0;
const NAME_SIZE: f64 = 28.0;
/// The space between a vertex's centre and its name.
const NAME_GAP: f64 = 12.0;
const ORDER_SIZE: f64 = 14.0;
const CAPTION_SIZE: f64 = 17.0;
/// Room for either caption, in any common serif font.
const CAPTION_WIDTH: f64 = 430.0;

/// Which pairs of generators a picture of the graph joins.
///
/// ```
/// use raag_core::draw::Relation;
///
/// assert_eq!(Relation::default(), Relation::Noncommuting);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Relation {
    /// Those that do not commute, as the paper and Sage do.
    #[default]
    Noncommuting,
    /// Those that commute, as most other authors do.
    Commuting,
}

impl Relation {
    fn caption(self) -> &'static str {
        match self {
            Self::Noncommuting => "An edge joins generators that do not commute.",
            Self::Commuting => "An edge joins generators that commute.",
        }
    }

    fn name(self) -> &'static str {
        match self {
            Self::Noncommuting => "noncommuting",
            Self::Commuting => "commuting",
        }
    }

    /// The group's pairs in this relation, unless there are too many to draw.
    fn pairs(self, group: &Group) -> Result<Vec<(i32, i32)>, Error> {
        let check = |count| check_size(group.rank(), count, &format!("{} pairs", self.name()));
        Ok(match self {
            Self::Noncommuting => {
                check(group.noncommuting_pair_count())?;
                group.noncommuting_pairs().collect()
            }
            Self::Commuting => {
                check(group.commuting_pair_count())?;
                group.commuting_pairs().collect()
            }
        })
    }
}

/// How to draw a group's graph.
///
/// ```
/// use raag_core::Group;
/// use raag_core::draw::{self, GraphOptions, Relation};
///
/// let mut options = GraphOptions::default();
/// options.relation = Relation::Commuting;
/// options.names = vec!["x".into(), "y".into()];
/// assert!(draw::graph_dot(&Group::free_abelian(2)?, &options)?.contains("1 -- 2"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct GraphOptions {
    /// Which pairs are joined. Default noncommuting.
    pub relation: Relation,
    /// The generators' names: one for each, of at most 256 characters.
    /// Default empty, which gives a₁, a₂, ….
    pub names: Vec<String>,
}

/// Draws the group's graph as SVG, with a caption that says whether it joins the commuting or the
/// noncommuting pairs. A generator of finite order has that number in its vertex.
///
/// The generators lie on a circle in depth-first order, so trees and cycles have no crossings.
/// Time and memory are about linear in the generators and the pairs drawn.
///
/// # Errors
///
/// [`Error::BadOption`] for the names, and [`Error::TooLarge`] past 1,000 generators or 100,000
/// pairs.
///
/// ```
/// use raag_core::{Group, draw};
///
/// let svg = draw::graph_svg(&Group::free(3)?, &Default::default())?;
/// assert_eq!(svg.matches("<line").count(), 3);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn graph_svg(group: &Group, options: &GraphOptions) -> Result<String, Error> {
    draw::<Svg>(group, options, 1.0)
}

/// The picture of [`graph_svg`] as a `tikzpicture` for LaTeX.
///
/// # Errors
///
/// Those of [`graph_svg`], and [`Error::TooLarge`] past 16,000 points on a side.
pub fn graph_tikz(group: &Group, options: &GraphOptions) -> Result<String, Error> {
    draw::<Tikz>(group, options, TIKZ_ZOOM)
}

fn draw<C: Canvas>(group: &Group, options: &GraphOptions, zoom: f64) -> Result<String, Error> {
    let pairs = options.relation.pairs(group)?;
    let labels = Label::all(&options.names, group.rank())?;
    let widest = NAME_SIZE * Label::widest(&labels);
    let largest = vertex_radius(group.orders().fold(0, i32::max));
    let gap = NAME_GAP + largest - VERTEX_RADIUS;
    let radius =
        MIN_RADIUS.max(labels.len() as f64 * (widest.max(NAME_SIZE).max(largest) + gap) / TAU);
    let directions = directions(group.rank(), &pairs);
    let reach = directions.iter().fold(0.0, |most: f64, (_, y)| most.max(y.abs())) * radius;
    let width = CAPTION_WIDTH.max(2.0 * (radius + gap + widest)) + 2.0 * MARGIN;
    let centre = (width / 2.0, MARGIN + NAME_SIZE + gap + reach);
    let height = 2.0 * centre.1 + CAPTION_SIZE + MARGIN;
    let vertices: Vec<_> =
        directions.iter().map(|(x, y)| (centre.0 + radius * x, centre.1 + radius * y)).collect();

    let mut canvas =
        C::new(&format!("The {} graph", options.relation.name()), width, height, zoom)?;
    for (a, b) in pairs {
        canvas.line(vertices[a as usize - 1], vertices[b as usize - 1]);
    }
    for (((&(x, y), (across, down)), label), order) in
        vertices.iter().zip(directions).zip(&labels).zip(group.orders())
    {
        let radius = vertex_radius(order);
        canvas.shape(&Shape {
            x,
            y,
            form: Form::Bead { radius },
            fill: if order == 0 { INK } else { PAPER },
        });
        if order > 0 {
            canvas.caption(x, y + 0.35 * ORDER_SIZE, ORDER_SIZE, &order.to_string());
        }
        let gap = NAME_GAP + radius - VERTEX_RADIUS;
        let name_x = x + across * (gap + NAME_SIZE * label.width() / 2.0);
        let name_y = y + down * (gap + NAME_SIZE / 2.0);
        canvas.label(name_x, name_y + 0.2 * NAME_SIZE, NAME_SIZE, label);
    }
    canvas.caption(centre.0, height - MARGIN, CAPTION_SIZE, options.relation.caption());
    Ok(canvas.finish())
}

/// A vertex has room for the digits of a finite order.
fn vertex_radius(order: i32) -> f64 {
    order
        .checked_ilog10()
        .map_or(VERTEX_RADIUS, |more_digits| ORDER_SIZE * (0.75 + 0.25 * f64::from(more_digits)))
}

/// Each generator's place on the unit circle: clockwise from the lower left, in depth-first order.
///
/// Each search starts at a generator of least degree, so that a path runs along the circle.
pub(super) fn directions(rank: usize, pairs: &[(i32, i32)]) -> Vec<Point> {
    let mut graph = UnGraph::<(), ()>::default();
    let mut nodes: Vec<_> = (0..rank).map(|_| graph.add_node(())).collect();
    graph.extend_with_edges(pairs.iter().map(|&(a, b)| (a as u32 - 1, b as u32 - 1)));
    nodes.sort_by_cached_key(|&node| graph.neighbors(node).count());
    let mut directions = vec![(0.0, 0.0); rank];
    let mut search = Dfs::empty(&graph);
    let mut placed = 0.0;
    for start in nodes {
        search.move_to(start);
        while let Some(node) = search.next(&graph) {
            let angle = PI / 2.0 + TAU * (placed + 0.5) / rank as f64;
            directions[node.index()] = (angle.cos(), angle.sin());
            placed += 1.0;
        }
    }
    directions
}

/// Writes the group's graph in Graphviz's DOT language, with the caption of [`graph_svg`].
///
/// Node `g` is generator g. Time and memory are linear in the generators and the pairs written.
///
/// # Errors
///
/// Those of [`graph_svg`].
///
/// ```
/// use raag_core::{Group, draw};
///
/// let dot = draw::graph_dot(&Group::from_commuting(3, [(1, 2)])?, &Default::default())?;
/// assert!(dot.contains("1 -- 3") && !dot.contains("1 -- 2"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn graph_dot(group: &Group, options: &GraphOptions) -> Result<String, Error> {
    let relation = options.relation;
    let pairs = relation.pairs(group)?;
    let labels = Label::all(&options.names, group.rank())?;
    let mut dot = format!("graph {} {{\n  label=\"{}\";\n", relation.name(), relation.caption());
    dot += "  node [shape=circle];\n";
    for ((label, order), generator) in labels.iter().zip(group.orders()).zip(1..) {
        dot += &format!("  {generator} [label={}", label.in_dot());
        // The name as it was given lets the picture be read back as the same group.
        if let Label::Named(name) = label
            && quoted_for_dot(name) != label.in_dot()
        {
            dot += &format!(", generator={}", quoted_for_dot(name));
        }
        if order > 0 {
            dot += &format!(", xlabel=\"order {order}\", generator_order={order}");
        }
        dot += "];\n";
    }
    dot.extend(pairs.iter().map(|(a, b)| format!("  {a} -- {b};\n")));
    Ok(dot + "}\n")
}
