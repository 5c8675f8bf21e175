//! Writes SVG. A document has no ids and no style sheet, so that many can share one web page.

use super::Error;
use super::canvas::{Canvas, Point, round};
use super::label::{Label, lowered};
use super::scene::{Form, INK, OUTLINE, PAPER, Rgb, Shape};

const MAX_SIDE: u64 = 100_000_000;

/// An unfinished document.
pub(super) struct Svg(String);

impl Svg {
    fn text(&mut self, x: f64, y: f64, size: f64, style: &str, markup: &str) {
        let [x, y, size] = [x, y, size].map(round);
        self.element(format!(
            r#"<text x="{x}" y="{y}" font-size="{size}" font-style="{style}">{markup}</text>"#
        ));
    }

    fn element(&mut self, markup: String) {
        self.0.extend([&markup, "\n"]);
    }
}

impl Canvas for Svg {
    fn new(title: &str, width: f64, height: f64, zoom: f64) -> Result<Self, Error> {
        let (pixel_width, pixel_height) = (pixels(width, zoom), pixels(height, zoom));
        if pixel_width.max(pixel_height) > MAX_SIDE {
            return Err(Error::TooLarge {
                size: format!("{pixel_width} x {pixel_height} pixels"),
                limit: format!("{MAX_SIDE} on a side; lower the scale"),
            });
        }
        let (width, height, paper) = (round(width), round(height), hex(PAPER));
        Ok(Self(format!(
            r#"<svg xmlns="http://www.w3.org/2000/svg" width="{pixel_width}" height="{pixel_height}" viewBox="0 0 {width} {height}" role="img" font-family="'Times New Roman', Times, serif" text-anchor="middle">
<title>{title}</title>
<rect width="{width}" height="{height}" fill="{paper}"/>
"#
        )))
    }

    fn shape(&mut self, &Shape { x, y, form, fill }: &Shape) {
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

    fn line(&mut self, from: Point, to: Point) {
        let [x1, y1, x2, y2] = [from.0, from.1, to.0, to.1].map(round);
        self.element(format!(
            r#"<line x1="{x1}" y1="{y1}" x2="{x2}" y2="{y2}" stroke="{}" stroke-width="{OUTLINE}"/>"#,
            hex(INK),
        ));
    }

    fn curve(&mut self, points: [Point; 4]) {
        let [from, first, second, to] = points.map(|(x, y)| format!("{} {}", round(x), round(y)));
        self.element(format!(
            r#"<path d="M{from} C{first} {second} {to}" fill="none" stroke="{}" stroke-width="{OUTLINE}"/>"#,
            hex(INK),
        ));
    }

    fn caption(&mut self, x: f64, y: f64, size: f64, text: &str) {
        self.text(x, y, size, "normal", &escape(text));
    }

    fn label(&mut self, x: f64, y: f64, size: f64, label: &Label) {
        let low = |subscript: &str| {
            let (dy, size) = (round(0.2 * size), round(0.7 * size));
            format!(
                r#"<tspan dy="{dy}" font-size="{size}" font-style="normal">{}</tspan>"#,
                escape(subscript)
            )
        };
        let markup = match (label, label.parts()) {
            (Label::Numbered(generator), _) => format!("a{}", low(&generator.to_string())),
            (_, (stem, None)) => escape(&stem),
            (_, (stem, Some(subscript))) => match lowered(&subscript) {
                Some(digits) => {
                    format!(r#"{}<tspan font-style="normal">{digits}</tspan>"#, escape(&stem))
                }
                None => escape(&stem) + &low(&subscript),
            },
        };
        self.text(x, y, size, "italic", &markup);
    }

    fn finish(self) -> String {
        self.0 + "</svg>\n"
    }
}

/// The whole number of pixels, at least 1, that shows `length` units.
pub(super) fn pixels(length: f64, zoom: f64) -> u64 {
    ((length * zoom).round() as u64).max(1)
}

fn hex([red, green, blue]: Rgb) -> String {
    format!("#{red:02x}{green:02x}{blue:02x}")
}

fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}
