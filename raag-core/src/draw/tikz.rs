//! Writes TikZ: one `tikzpicture`, which needs no library.

use super::Error;
use super::canvas::{Canvas, Point, round};
use super::label::{Label, greek};
use super::scene::{Form, OUTLINE, Rgb, Shape};

/// The points in a pixel, so that a picture of the default size fits a page.
const POINTS: f64 = 0.25;
/// TeX has no length past 16,383 points.
const MAX_SIDE: f64 = 16_000.0;

pub(super) struct Tikz {
    text: String,
    /// The points in a unit.
    unit: f64,
}

impl Tikz {
    fn point(&self, (x, y): Point) -> String {
        format!("({},{})", round(x * self.unit), round(-y * self.unit))
    }

    fn node(&mut self, at: Point, size: f64, tex: &str) {
        let (at, scale) = (self.point(at), round(size * self.unit / 10.0).max(0.01));
        self.text +=
            &format!("\\node[anchor=base, inner sep=0pt, scale={scale}] at {at} {{{tex}}};\n");
    }
}

impl Canvas for Tikz {
    fn new(title: &str, width: f64, height: f64, zoom: f64) -> Result<Self, Error> {
        let unit = POINTS * zoom;
        if width.max(height) * unit > MAX_SIDE {
            return Err(Error::TooLarge {
                size: format!("{:.0} x {:.0} points", width * unit, height * unit),
                limit: format!("{MAX_SIDE} on a side; lower the scale"),
            });
        }
        let thickness = round(OUTLINE * unit);
        let text =
            format!("% {title}\n\\begin{{tikzpicture}}[x=1pt, y=1pt, line width={thickness}pt]\n");
        Ok(Self { text, unit })
    }

    fn shape(&mut self, &Shape { x, y, form, fill }: &Shape) {
        let fill = colour(fill);
        self.text += &match form {
            Form::Bead { radius } => {
                format!(
                    "\\draw[fill={fill}] {} circle ({});\n",
                    self.point((x, y)),
                    round(radius * self.unit)
                )
            }
            Form::Bar { width, height } => {
                let [from, to] =
                    [-0.5, 0.5].map(|half| self.point((x + half * width, y + half * height)));
                format!("\\fill[fill={fill}] {from} rectangle {to};\n")
            }
        };
    }

    fn line(&mut self, from: Point, to: Point) {
        self.text += &format!("\\draw {} -- {};\n", self.point(from), self.point(to));
    }

    fn curve(&mut self, points: [Point; 4]) {
        let [from, first, second, to] = points.map(|point| self.point(point));
        self.text += &format!("\\draw {from} .. controls {first} and {second} .. {to};\n");
    }

    fn caption(&mut self, x: f64, y: f64, size: f64, text: &str) {
        self.node((x, y), size, text);
    }

    fn label(&mut self, x: f64, y: f64, size: f64, label: &Label) {
        let (stem, subscript) = label.parts();
        let subscript = subscript
            .map_or(String::new(), |subscript| format!("_{{{}}}", mathematics(&subscript)));
        self.node((x, y), size, &format!("${{{}}}{subscript}$", mathematics(&stem)));
    }

    fn finish(self) -> String {
        self.text + "\\end{tikzpicture}\n"
    }
}

fn colour([red, green, blue]: Rgb) -> String {
    format!("{{rgb,255:red,{red};green,{green};blue,{blue}}}")
}

/// Text for math mode. No character of it can start a command, or end a group.
fn mathematics(text: &str) -> String {
    let one = |c: char| match greek().find(|&(letter, _)| letter == c) {
        Some((_, command)) => format!("\\{command} "),
        None if c.is_ascii_alphanumeric() || c == '\'' => c.into(),
        None if c.is_ascii() => format!("\\mbox{{\\ttfamily\\char{}}}", c as u32),
        None => format!("\\mbox{{\\itshape {c}}}"),
    };
    text.chars().map(one).collect()
}
