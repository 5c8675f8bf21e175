//! What a picture is drawn on. The y axis points down.

use super::Error;
use super::label::Label;
use super::scene::Shape;

pub(super) type Point = (f64, f64);

/// An unfinished picture in one format.
pub(super) trait Canvas: Sized {
    /// White paper of the given size in units, each shown `zoom` pixels long.
    fn new(title: &str, width: f64, height: f64, zoom: f64) -> Result<Self, Error>;
    fn shape(&mut self, shape: &Shape);
    fn line(&mut self, from: Point, to: Point);
    /// A cubic Bézier curve.
    fn curve(&mut self, points: [Point; 4]);
    /// Upright text of the library's own, centred on `x` with its baseline at `y`.
    fn caption(&mut self, x: f64, y: f64, size: f64, text: &str);
    /// A generator's name, centred on `x` with its baseline at `y`.
    fn label(&mut self, x: f64, y: f64, size: f64, label: &Label);
    fn finish(self) -> String;
}

/// Two decimals: short, and the same on every platform. Adding 0 turns -0 into 0.
pub(super) fn round(value: f64) -> f64 {
    (value * 100.0).round() / 100.0 + 0.0
}
