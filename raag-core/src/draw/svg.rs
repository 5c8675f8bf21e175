//! Writes SVG. A document has no ids and no style sheet, so that many can share one web page.

use super::label::Label;
use super::scene::{Form, INK, OUTLINE, PAPER, Rgb, Shape};

/// An unfinished document.
pub(super) struct Svg(String);

impl Svg {
    /// White paper of the given size in units, each shown `zoom` pixels long.
    pub(super) fn new(title: &str, width: f64, height: f64, zoom: f64) -> Self {
        let (pixel_width, pixel_height) = (pixels(width, zoom), pixels(height, zoom));
        let (width, height, paper) = (round(width), round(height), hex(PAPER));
        Self(format!(
            r#"<svg xmlns="http://www.w3.org/2000/svg" width="{pixel_width}" height="{pixel_height}" viewBox="0 0 {width} {height}" role="img" font-family="'Times New Roman', Times, serif" text-anchor="middle">
<title>{title}</title>
<rect width="{width}" height="{height}" fill="{paper}"/>
"#
        ))
    }

    pub(super) fn shape(&mut self, &Shape { x, y, form, fill }: &Shape) {
        let fill = hex(fill);
        self.element(match form {
            Form::Bead { radius } => format!(
                r#"<circle cx="{}" cy="{}" r="{radius}" fill="{fill}" stroke="{}" stroke-width="{OUTLINE}"/>"#,
                round(x),
                round(y),
                hex(INK),
            ),
            Form::Bar { width, height } => format!(
                r#"<rect x="{}" y="{}" width="{width}" height="{height}" fill="{fill}"/>"#,
                round(x - width / 2.0),
                round(y - height / 2.0),
            ),
        });
    }

    pub(super) fn line(&mut self, from: (f64, f64), to: (f64, f64)) {
        let [x1, y1, x2, y2] = [from.0, from.1, to.0, to.1].map(round);
        self.element(format!(
            r#"<line x1="{x1}" y1="{y1}" x2="{x2}" y2="{y2}" stroke="{}" stroke-width="{OUTLINE}"/>"#,
            hex(INK),
        ));
    }

    /// Upright text, centred on `x` with its baseline at `y`.
    pub(super) fn caption(&mut self, x: f64, y: f64, size: f64, text: &str) {
        self.text(x, y, size, "normal", &escape(text));
    }

    /// A generator's name, centred on `x` with its baseline at `y`.
    pub(super) fn label(&mut self, x: f64, y: f64, size: f64, label: &Label) {
        let markup = match label {
            Label::Numbered(generator) => format!(
                r#"a<tspan dy="{}" font-size="{}" font-style="normal">{generator}</tspan>"#,
                round(0.2 * size),
                round(0.7 * size),
            ),
            Label::Named(text) => escape(text),
        };
        self.text(x, y, size, "italic", &markup);
    }

    fn text(&mut self, x: f64, y: f64, size: f64, style: &str, markup: &str) {
        let [x, y, size] = [x, y, size].map(round);
        self.element(format!(
            r#"<text x="{x}" y="{y}" font-size="{size}" font-style="{style}">{markup}</text>"#
        ));
    }

    fn element(&mut self, markup: String) {
        self.0.extend([&markup, "\n"]);
    }

    pub(super) fn finish(self) -> String {
        self.0 + "</svg>\n"
    }
}

/// The whole number of pixels, at least 1, that shows `length` units.
pub(super) fn pixels(length: f64, zoom: f64) -> u64 {
    ((length * zoom).round() as u64).max(1)
}

/// Two decimals: short, and the same on every platform. Adding 0 turns -0 into 0.
fn round(value: f64) -> f64 {
    (value * 100.0).round() / 100.0 + 0.0
}

fn hex([red, green, blue]: Rgb) -> String {
    format!("#{red:02x}{green:02x}{blue:02x}")
}

fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}
