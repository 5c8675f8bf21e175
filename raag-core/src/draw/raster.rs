//! Writes a scene as PNG.
//!
//! The scene is drawn with hard edges on a finer grid of samples, which are then averaged. That
//! goes tile by tile, and each band of tiles goes straight into the encoder, so the whole image is
//! never in memory.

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
/// The side of a tile, in pixels.
const TILE: usize = 64;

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
    let file = encode(scene, width as usize, height as usize, grid as usize);
    Ok(file.expect("the size is valid, and writing to a vector cannot fail"))
}

fn encode(scene: &Scene, width: usize, height: usize, grid: usize) -> io::Result<Vec<u8>> {
    let mut file = Vec::new();
    let mut encoder = png::Encoder::new(&mut file, width as u32, height as u32);
    encoder.set_color(png::ColorType::Rgb);
    encoder.set_filter(png::Filter::Up);
    let mut writer = encoder.write_header()?;
    let mut stream = writer.stream_writer()?;

    let zoom = ((width * grid) as f64 / scene.width, (height * grid) as f64 / scene.height);
    let side = TILE * grid;
    let mut tile = Pixmap::new(side as u32, side as u32).ok_or(io::ErrorKind::InvalidInput)?;
    for top in (0..height).step_by(TILE) {
        let spots = scene.shapes.iter().flat_map(|shape| spots(shape, zoom));
        let spots: Vec<_> = spots.filter(|spot| spot.down.meets(top * grid, side)).collect();
        let mut band = vec![Vec::with_capacity(3 * (width + TILE)); TILE.min(height - top)];
        for left in (0..width).step_by(TILE) {
            tile.fill(Color::WHITE);
            for spot in spots.iter().filter(|spot| spot.across.meets(left * grid, side)) {
                spot.paint(&mut tile, left * grid, top * grid);
            }
            for (row, samples) in band.iter_mut().zip(tile.data().chunks(4 * side * grid)) {
                average(samples, grid, row);
            }
        }
        band.iter().try_for_each(|row| stream.write_all(&row[..3 * width]))?;
    }
    stream.finish()?;
    writer.finish()?;
    Ok(file)
}

/// Appends one of a tile's rows of RGB pixels, from its `grid` rows of RGBA samples.
fn average(samples: &[u8], grid: usize, row: &mut Vec<u8>) {
    let mut sums = vec![0u16; samples.len() / grid];
    for line in samples.chunks(sums.len()) {
        sums.iter_mut().zip(line).for_each(|(sum, &sample)| *sum += u16::from(sample));
    }
    let count = (grid * grid) as u32;
    for pixel in sums.chunks_exact(4 * grid) {
        let mut total = [count / 2; 4];
        for sample in pixel.chunks_exact(4) {
            total.iter_mut().zip(sample).for_each(|(total, &sum)| *total += u32::from(sum));
        }
        row.extend([0, 1, 2].map(|channel| (total[channel] / count) as u8));
    }
}

/// An extent along one axis, in samples.
#[derive(Clone, Copy)]
struct Span(f32, f32);

impl Span {
    fn around(centre: f64, length: f64, zoom: f64) -> Self {
        Self(((centre - length / 2.0) * zoom) as f32, ((centre + length / 2.0) * zoom) as f32)
    }

    fn meets(self, start: usize, length: usize) -> bool {
        self.1 > start as f32 && self.0 < (start + length) as f32
    }

    fn counted_from(self, origin: usize) -> Self {
        Self(self.0 - origin as f32, self.1 - origin as f32)
    }
}

/// A patch of one colour: a rectangle of samples, or the oval inside it.
struct Spot {
    across: Span,
    down: Span,
    oval: bool,
    colour: Rgb,
}

/// The spots of a shape from back to front, at `zoom` samples a unit across and down.
fn spots(shape: &Shape, zoom: (f64, f64)) -> impl Iterator<Item = Spot> {
    let spot = |width, height, oval, colour| Spot {
        across: Span::around(shape.x, width, zoom.0),
        down: Span::around(shape.y, height, zoom.1),
        oval,
        colour,
    };
    let disc = |diameter, colour| spot(diameter, diameter, true, colour);
    let (outline, body) = match shape.form {
        Form::Bead { radius } => {
            (Some(disc(2.0 * radius + OUTLINE, INK)), disc(2.0 * radius - OUTLINE, shape.fill))
        }
        Form::Bar { width, height } => (None, spot(width, height, false, shape.fill)),
    };
    outline.into_iter().chain([body])
}

impl Spot {
    /// Paints the part that falls on a tile whose first sample is at (`left`, `top`).
    fn paint(&self, tile: &mut Pixmap, left: usize, top: usize) {
        let (across, down) = (self.across.counted_from(left), self.down.counted_from(top));
        let Some(bounds) = Rect::from_ltrb(across.0, down.0, across.1, down.1) else { return };
        let path = if self.oval {
            PathBuilder::from_oval(bounds)
        } else {
            Some(PathBuilder::from_rect(bounds))
        };
        let Some(path) = path else { return };
        let [red, green, blue] = self.colour;
        let mut paint = Paint { anti_alias: false, ..Paint::default() };
        paint.set_color_rgba8(red, green, blue, 255);
        tile.fill_path(&path, &paint, FillRule::Winding, Transform::identity(), None);
    }
}
