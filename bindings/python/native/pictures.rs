//! Pictures, as the bytes of a file.

use pyo3::prelude::*;
use pyo3::types::PyBytes;
use raag_core::draw::{self, GraphOptions, PilingOptions, Relation};

use crate::errors::{Result, run_long};
use crate::word::{Words, bytes};

/// How to draw a piling.
#[pyclass(frozen, module = "raag._native")]
pub struct Look(pub PilingOptions);

#[pymethods]
impl Look {
    /// A colour is 0xRRGGBBAA. What is left out keeps its default.
    #[new]
    #[pyo3(signature = (names, *, scale=None, plus_colour=None, zero_colour=None, minus_colour=None, anti_aliasing=None))]
    fn new(
        names: Vec<String>,
        scale: Option<f64>,
        plus_colour: Option<u32>,
        zero_colour: Option<u32>,
        minus_colour: Option<u32>,
        anti_aliasing: Option<u32>,
    ) -> Self {
        let mut options = PilingOptions::default();
        options.names = names;
        options.scale = scale.unwrap_or(options.scale);
        options.plus_colour = plus_colour.map_or(options.plus_colour, u32::to_be_bytes);
        options.zero_colour = zero_colour.map_or(options.zero_colour, u32::to_be_bytes);
        options.minus_colour = minus_colour.map_or(options.minus_colour, u32::to_be_bytes);
        options.anti_aliasing = anti_aliasing.unwrap_or(options.anti_aliasing);
        Self(options)
    }
}

#[pyfunction]
pub fn draw_columns<'py>(
    py: Python<'py>,
    columns: &Words,
    format: &str,
    look: &Look,
) -> Result<Bound<'py, PyBytes>> {
    let columns = columns.beads()?;
    let picture = run_long(py, || match format {
        "png" => draw::piling_png(&columns, &look.0),
        _ => draw::piling_svg(&columns, &look.0).map(String::into_bytes),
    })?;
    bytes(py, &picture)
}

pub fn draw_graph<'py>(
    py: Python<'py>,
    group: &raag_core::Group,
    format: &str,
    commuting: bool,
    names: Vec<String>,
) -> Result<Bound<'py, PyBytes>> {
    let mut options = GraphOptions::default();
    options.relation = if commuting { Relation::Commuting } else { Relation::Noncommuting };
    options.names = names;
    let picture = run_long(py, || match format {
        "tikz" => draw::graph_tikz(group, &options),
        "dot" => draw::graph_dot(group, &options),
        _ => draw::graph_svg(group, &options),
    })?;
    bytes(py, picture.as_bytes())
}
