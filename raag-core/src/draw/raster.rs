//! Writes a scene as PNG.
//!
//! The scene is drawn with hard edges on a finer grid of samples, which are then averaged. That
//! goes band by band straight into the encoder, so the whole image is never in memory.

use std::io::{self, Write};

use tiny_skia::{Color, FillRule, Paint, PathBuilder, Pixmap, Rect, Transform};

use super::Error;
use super::scene::{Form, INK, OUTLINE, Rgb, Scene, Shape};
use super::svg::pixels;

const MAX_SIDE: u64 = 32_767;
const MAX_PIXELS: u64 = 1 << 26;
const MAX_SAMPLES: u64 = 1 << 30;
/// 16 × 16 samples give as many shades as a byte can hold.
const FINEST_GRID: u32 = 16;
/// The samples in a band, unless a single row of pixels has more.
const BAND_SAMPLES: u32 = 1 << 18;

/// The scene at `zoom` pixels a unit, with `anti_aliasing` samples along each side of a pixel.
pub(super) fn png(scene: &Scene, zoom: f64, anti_aliasing: u32) -> Result<Vec<u8>, Error> {
    let (width, height) = (pixels(scene.width, zoom), pixels(scene.height, zoom));
    let grid = anti_aliasing.min(FINEST_GRID);
    let max_pixels = MAX_PIXELS.min(MAX_SAMPLES / u64::from(grid * grid));
    if width.max(height) > MAX_SIDE || width * height > max_pixels {
        return Err(Error::TooLarge {
            size: format!("{width} x {height} pixels"),
            limit: format!(
                "{MAX_SIDE} on a side and {max_pixels} in all with anti_aliasing {anti_aliasing}; \
                 lower the scale, or draw SVG"
            ),
        });
    }
    let file = encode(scene, width as u32, height as u32, grid);
    Ok(file.expect("the size is valid, and writing to a vector cannot fail"))
}

fn encode(scene: &Scene, width: u32, height: u32, grid: u32) -> io::Result<Vec<u8>> {
    let mut file = Vec::new();
    let mut encoder = png::Encoder::new(&mut file, width, height);
    encoder.set_color(png::ColorType::Rgb);
    encoder.set_filter(png::Filter::Up);
    let mut writer = encoder.write_header()?;
    let mut stream = writer.stream_writer()?;

    let row_samples = width * grid * grid;
    let band_rows = (BAND_SAMPLES / row_samples).clamp(1, height);
    let mut band =
        Pixmap::new(width * grid, band_rows * grid).ok_or(io::ErrorKind::InvalidInput)?;
    let zoom = (f64::from(width * grid) / scene.width, f64::from(height * grid) / scene.height);
    for top in (0..height).step_by(band_rows as usize) {
        band.fill(Color::WHITE);
        let mut canvas = Canvas { band: &mut band, zoom, top: f64::from(top * grid) };
        scene.shapes.iter().for_each(|shape| canvas.draw(shape));
        for samples in band.data().chunks(4 * row_samples as usize).take((height - top) as usize) {
            stream.write_all(&average(samples, grid as usize))?;
        }
    }
    stream.finish()?;
    writer.finish()?;
    Ok(file)
}

/// One row of RGB pixels from its `grid` rows of RGBA samples.
fn average(samples: &[u8], grid: usize) -> Vec<u8> {
    let mut sums = vec![0u16; samples.len() / grid];
    for row in samples.chunks(sums.len()) {
        sums.iter_mut().zip(row).for_each(|(sum, &sample)| *sum += u16::from(sample));
    }
    let count = (grid * grid) as u32;
    let mut row = Vec::with_capacity(sums.len() / grid);
    for pixel in sums.chunks_exact(4 * grid) {
        let mut total = [count / 2; 4];
        for sample in pixel.chunks_exact(4) {
            total.iter_mut().zip(sample).for_each(|(total, &sum)| *total += u32::from(sum));
        }
        row.extend([0, 1, 2].map(|channel| (total[channel] / count) as u8));
    }
    row
}

/// A band of samples, and where it lies in the scene.
struct Canvas<'a> {
    band: &'a mut Pixmap,
    /// Samples per unit, across and down.
    zoom: (f64, f64),
    /// The number of rows of samples above the band.
    top: f64,
}

impl Canvas<'_> {
    fn draw(&mut self, shape: &Shape) {
        match shape.form {
            Form::Bead { radius } => {
                for (diameter, colour) in
                    [(2.0 * radius + OUTLINE, INK), (2.0 * radius - OUTLINE, shape.fill)]
                {
                    self.fill(shape, diameter, diameter, colour, PathBuilder::push_oval);
                }
            }
            Form::Bar { width, height } => {
                self.fill(shape, width, height, shape.fill, PathBuilder::push_rect);
            }
        }
    }

    /// Fills the path that `trace` inscribes in a box around the shape's centre.
    fn fill(
        &mut self,
        shape: &Shape,
        width: f64,
        height: f64,
        [red, green, blue]: Rgb,
        trace: fn(&mut PathBuilder, Rect),
    ) {
        let across = |offset: f64| ((shape.x + offset) * self.zoom.0) as f32;
        let down = |offset: f64| ((shape.y + offset) * self.zoom.1 - self.top) as f32;
        let (top, bottom) = (down(-height / 2.0), down(height / 2.0));
        if bottom <= 0.0 || top >= self.band.height() as f32 {
            return;
        }
        let mut builder = PathBuilder::new();
        if let Some(bounds) =
            Rect::from_ltrb(across(-width / 2.0), top, across(width / 2.0), bottom)
        {
            trace(&mut builder, bounds);
        }
        if let Some(path) = builder.finish() {
            let mut paint = Paint { anti_alias: false, ..Paint::default() };
            paint.set_color_rgba8(red, green, blue, 255);
            self.band.fill_path(&path, &paint, FillRule::Winding, Transform::identity(), None);
        }
    }
}
