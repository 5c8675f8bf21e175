//! Pictures of pilings.

use super::Error;
use super::canvas::Canvas;
use super::error::check_size;
use super::label::Label;
use super::scene::{CELL, Scene, column_x};
use super::svg::Svg;
use super::tikz::Tikz;
use crate::Piling;

/// The height that an SVG adds below the scene for the names.
const NAME_BAND: f64 = 50.0;
const NAME_SIZE: f64 = 48.0;

/// How to draw a piling. The defaults are the paper's.
///
/// A colour is red, green, blue and alpha; a translucent one is mixed with the white background.
///
/// ```
/// use raag_core::draw::{self, PilingOptions};
///
/// let mut options = PilingOptions::default();
/// options.scale = 40.0;
/// options.plus_colour = [0, 128, 0, 255];
/// options.names = vec!["x".into(), "y".into()];
/// assert!(draw::piling_svg(&[[1], [0]], &options)?.contains("#008000"));
/// # Ok::<(), draw::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct PilingOptions {
    /// The distance between neighbouring beads, in pixels: positive and finite. Default 100.
    pub scale: f64,
    /// The colour of the + beads. Default red, `[255, 0, 0, 255]`.
    pub plus_colour: [u8; 4],
    /// The colour of the 0 beads. Default grey, `[128, 128, 128, 255]`.
    pub zero_colour: [u8; 4],
    /// The colour of the − beads. Default blue, `[0, 0, 255, 255]`.
    pub minus_colour: [u8; 4],
    /// The samples along each side of a PNG's pixel: positive. 1 gives hard edges, and more than
    /// 16 gives the same as 16. Default 4.
    pub anti_aliasing: u32,
    /// The names under an SVG's columns: one for each, of at most 256 characters.
    /// Default empty, which gives a₁, a₂, ….
    pub names: Vec<String>,
}

impl Default for PilingOptions {
    fn default() -> Self {
        Self {
            scale: 100.0,
            plus_colour: [255, 0, 0, 255],
            zero_colour: [128, 128, 128, 255],
            minus_colour: [0, 0, 255, 255],
            anti_aliasing: 4,
            names: Vec::new(),
        }
    }
}

impl PilingOptions {
    /// Checks the numeric options, and gives the pixels in one unit of the scene.
    fn zoom(&self) -> Result<f64, Error> {
        let bad = |option, wanted: &str, found| {
            Err(Error::BadOption { option, wanted: wanted.to_owned(), found })
        };
        if !(self.scale.is_finite() && self.scale > 0.0) {
            return bad("scale", "positive and finite", format!("{:?}", self.scale));
        }
        if self.anti_aliasing == 0 {
            return bad("anti_aliasing", "a positive integer", self.anti_aliasing.to_string());
        }
        Ok(self.scale / CELL)
    }
}

/// Draws columns of beads (1, -1 or 0, from the bottom up) as SVG, each above its generator's name.
///
/// The columns need not be a piling of any group. Time and memory are linear in the beads.
///
/// # Errors
///
/// [`Error::BadOption`], [`Error::Bead`], and [`Error::TooLarge`] past 1,000 columns, 100,000
/// beads or 10⁸ pixels on a side.
///
/// ```
/// use raag_core::draw::{self, PilingOptions};
///
/// let columns = [vec![0], vec![1, 0, -1], vec![0, 1, 0]];
/// let svg = draw::piling_svg(&columns, &PilingOptions::default())?;
/// assert_eq!(svg.matches("<circle").count(), 7);
/// # Ok::<(), draw::Error>(())
/// ```
pub fn piling_svg<C: AsRef<[i8]>>(columns: &[C], options: &PilingOptions) -> Result<String, Error> {
    draw::<Svg>(columns, options)
}

/// The picture of [`piling_svg`] as a `tikzpicture` for LaTeX, with four pixels to a point.
///
/// # Errors
///
/// Those of [`piling_svg`], and [`Error::TooLarge`] past 16,000 points on a side.
pub fn piling_tikz<C: AsRef<[i8]>>(
    columns: &[C],
    options: &PilingOptions,
) -> Result<String, Error> {
    draw::<Tikz>(columns, options)
}

fn draw<C: Canvas>(columns: &[impl AsRef<[i8]>], options: &PilingOptions) -> Result<String, Error> {
    let zoom = options.zoom()?;
    let scene = Scene::new(columns, options)?;
    let labels = Label::all(&options.names, columns.len())?;
    let height = scene.height + NAME_BAND;
    let mut canvas = C::new("A piling", scene.width, height, zoom)?;
    scene.shapes.iter().for_each(|shape| canvas.shape(shape));
    let size = NAME_SIZE.min(0.95 * CELL / Label::widest(&labels));
    for (index, label) in labels.iter().enumerate() {
        canvas.label(column_x(index), scene.height + 0.4 * NAME_BAND, size, label);
    }
    Ok(canvas.finish())
}

/// Draws columns of beads as PNG: the picture of [`piling_svg`] without the names.
///
/// Needs the feature `png`. Time is linear in the pixels times the square of the anti-aliasing.
/// The image is drawn in bands, so memory stays below 100 MB.
///
/// # Errors
///
/// [`Error::BadOption`], [`Error::Bead`], and [`Error::TooLarge`] past 1,000 columns, 100,000
/// beads, 32,767 pixels on a side, 2²⁶ pixels or 2³⁰ samples.
///
/// ```
/// use raag_core::draw::{self, PilingOptions};
///
/// let png = draw::piling_png(&[[1, 0], [0, -1]], &PilingOptions::default())?;
/// assert!(png.starts_with(b"\x89PNG"));
/// # Ok::<(), draw::Error>(())
/// ```
#[cfg(feature = "png")]
pub fn piling_png<C: AsRef<[i8]>>(
    columns: &[C],
    options: &PilingOptions,
) -> Result<Vec<u8>, Error> {
    let zoom = options.zoom()?;
    super::raster::png(&Scene::new(columns, options)?, zoom, options.anti_aliasing)
}

impl Piling {
    /// Draws the piling as SVG: [`piling_svg`] on its columns, at the same cost.
    ///
    /// # Errors
    ///
    /// Those of [`piling_svg`], and [`Error::OutOfMemory`]. Too many generators or beads are
    /// refused before the columns are built.
    ///
    /// ```
    /// use raag_core::Group;
    ///
    /// let svg = Group::free(2)?.piling(&[1, 2, -1])?.to_svg(&Default::default())?;
    /// assert_eq!(svg.matches("<circle").count(), 6);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn to_svg(&self, options: &PilingOptions) -> Result<String, Error> {
        piling_svg(&drawable_columns(self)?, options)
    }

    /// Draws the piling for LaTeX: [`piling_tikz`] on its columns, with the errors of that and of
    /// [`to_svg`](Self::to_svg).
    pub fn to_tikz(&self, options: &PilingOptions) -> Result<String, Error> {
        piling_tikz(&drawable_columns(self)?, options)
    }

    /// Draws the piling as PNG: [`piling_png`] on its columns, at the same cost. Needs the feature
    /// `png`.
    ///
    /// # Errors
    ///
    /// Those of [`piling_png`], and [`Error::OutOfMemory`]. Too many generators or beads are
    /// refused before the columns are built.
    ///
    /// ```
    /// use raag_core::Group;
    ///
    /// let png = Group::free(2)?.piling(&[1, 2, -1])?.to_png(&Default::default())?;
    /// assert!(png.starts_with(b"\x89PNG"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[cfg(feature = "png")]
    pub fn to_png(&self, options: &PilingOptions) -> Result<Vec<u8>, Error> {
        piling_png(&drawable_columns(self)?, options)
    }
}

fn drawable_columns(piling: &Piling) -> Result<Vec<Vec<i8>>, Error> {
    check_size(piling.group().rank(), piling.bead_count(), "beads")?;
    // So few beads are within the limit on answers, which leaves memory as the only fault.
    piling.columns().map_err(|_| Error::OutOfMemory)
}
