//! The geometry of a piling's picture, which SVG and PNG share. The y axis points down.

use super::error::check_size;
use super::{Error, PilingOptions};
use crate::piling::check_beads;

pub(super) type Rgb = [u8; 3];

pub(super) const PAPER: Rgb = [255; 3];
pub(super) const INK: Rgb = [0; 3];

/// The distance between neighbouring beads, in the scene's units.
pub(super) const CELL: f64 = 100.0;
/// The width of a bead's outline, which is centred on its radius.
pub(super) const OUTLINE: f64 = 3.0;

const MARGIN: f64 = 30.0;
const LETTER_RADIUS: f64 = 42.0;
const ZERO_RADIUS: f64 = 24.0;
const STRING_WIDTH: f64 = 4.0;
/// How far the strings reach above the tallest column.
const STRING_TIP: f64 = 20.0;
const BASE_HEIGHT: f64 = 8.0;
const SIGN_LENGTH: f64 = 46.0;
const SIGN_WIDTH: f64 = 10.0;

/// A filled shape, placed by its centre.
#[derive(Clone, Copy)]
pub(super) struct Shape {
    pub(super) x: f64,
    pub(super) y: f64,
    pub(super) form: Form,
    pub(super) fill: Rgb,
}

#[derive(Clone, Copy)]
pub(super) enum Form {
    /// A disc, outlined in ink.
    Bead { radius: f64 },
    /// An upright rectangle.
    Bar { width: f64, height: f64 },
}

/// Shapes on white paper, from back to front.
pub(super) struct Scene {
    pub(super) width: f64,
    pub(super) height: f64,
    pub(super) shapes: Vec<Shape>,
}

impl Scene {
    /// Threads each column's beads on a string that stands on a common base.
    pub(super) fn new<C: AsRef<[i8]>>(
        columns: &[C],
        options: &PilingOptions,
    ) -> Result<Self, Error> {
        let heights = columns.iter().map(|column| column.as_ref().len() as u64);
        check_size(columns.len(), heights.clone().fold(0, u64::saturating_add), "beads")?;
        let string = STRING_TIP + CELL * heights.max().unwrap_or(0).max(1) as f64;
        let floor = MARGIN + string;
        let base = CELL * columns.len().max(1) as f64;
        let mut scene =
            Self { width: base + 2.0 * MARGIN, height: floor + MARGIN, shapes: Vec::new() };
        scene.bar(scene.width / 2.0, floor + BASE_HEIGHT / 2.0, base, BASE_HEIGHT, INK);
        for (i, column) in columns.iter().enumerate() {
            check_beads(column.as_ref()).map_err(|(index, bead)| Error::Bead {
                bead,
                index,
                column: i + 1,
            })?;
            let x = column_x(i);
            scene.bar(x, floor - string / 2.0, STRING_WIDTH, string, INK);
            for (index, &bead) in column.as_ref().iter().enumerate() {
                let colour = match bead {
                    1 => options.plus_colour,
                    0 => options.zero_colour,
                    _ => options.minus_colour,
                };
                scene.bead(x, floor - CELL * (index as f64 + 0.5), bead, on_paper(colour));
            }
        }
        Ok(scene)
    }

    fn bar(&mut self, x: f64, y: f64, width: f64, height: f64, fill: Rgb) {
        self.shapes.push(Shape { x, y, form: Form::Bar { width, height }, fill });
    }

    /// Size and sign tell the three beads apart without their colours.
    fn bead(&mut self, x: f64, y: f64, bead: i8, fill: Rgb) {
        let radius = if bead == 0 { ZERO_RADIUS } else { LETTER_RADIUS };
        self.shapes.push(Shape { x, y, form: Form::Bead { radius }, fill });
        if bead != 0 {
            self.bar(x, y, SIGN_LENGTH, SIGN_WIDTH, contrasting(fill));
        }
        if bead == 1 {
            self.bar(x, y, SIGN_WIDTH, SIGN_LENGTH, contrasting(fill));
        }
    }
}

/// The x of the string of the column with this index.
pub(super) fn column_x(index: usize) -> f64 {
    MARGIN + CELL * (index as f64 + 0.5)
}

/// How a translucent colour looks on white.
fn on_paper([red, green, blue, alpha]: [u8; 4]) -> Rgb {
    [red, green, blue].map(|c| 255 - ((u32::from(255 - c) * u32::from(alpha) + 127) / 255) as u8)
}

/// Ink on a colour that prints as a light grey, and paper on a dark one (by BT.601 luma).
fn contrasting(colour: Rgb) -> Rgb {
    let [red, green, blue] = colour.map(u32::from);
    if 299 * red + 587 * green + 114 * blue > 140_000 { INK } else { PAPER }
}
