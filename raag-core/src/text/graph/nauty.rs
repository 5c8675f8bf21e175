//! The formats graph6 and sparse6, as McKay's `formats.txt` defines them.
//!
//! Each character from `?` to `~` holds six bits. The number of vertices comes first. In graph6 the
//! upper triangle of the adjacency matrix follows, by columns. In sparse6, which starts with `:`,
//! a bit b and a vertex x follow again and again: b moves the current vertex v on by one, and then
//! x is either a later vertex to jump to, or an earlier one that is joined to v.

use super::Sketch;
use crate::memory::buffer::try_push;
use crate::text::Result;

/// The first line without its optional header, and whether it is sparse6.
fn first_graph(text: &str) -> (&str, bool) {
    let line = text.trim_start().lines().next().unwrap_or(text).trim_end();
    let line = line.trim_start_matches(">>graph6<<").trim_start_matches(">>sparse6<<");
    line.strip_prefix(':').map_or((line, false), |rest| (rest, true))
}

fn bits(data: &[u8]) -> impl Iterator<Item = usize> {
    data.iter().flat_map(|byte| (0..6).rev().map(move |k| usize::from((byte - b'?') >> k & 1)))
}

/// The number of vertices and the rest, if every character is in range.
fn split(line: &str) -> Option<(u64, &[u8])> {
    let bytes = Some(line.as_bytes())
        .filter(|bytes| bytes.iter().all(|byte| (b'?'..=b'~').contains(byte)))?;
    let (size, data) = match bytes {
        [b'~', b'~', rest @ ..] => rest.split_at_checked(6)?,
        [b'~', rest @ ..] => rest.split_at_checked(3)?,
        _ => bytes.split_at_checked(1)?,
    };
    Some((bits(size).fold(0, |n, bit| 2 * n + bit as u64), data))
}

/// How many characters the edges of a graph6 take.
fn length(vertices: u64) -> u64 {
    (vertices.saturating_mul(vertices.saturating_sub(1)) / 2).div_ceil(6)
}

pub fn is_nauty(text: &str) -> bool {
    let (line, is_sparse) = first_graph(text);
    text.trim_start().starts_with(">>")
        || split(line).is_some_and(|(n, data)| is_sparse || data.len() as u64 == length(n))
}

pub fn read(sketch: &mut Sketch<'_, '_>) -> Result<()> {
    let (line, is_sparse) = first_graph(sketch.text);
    let Some((count, data)) = split(line) else {
        return Err(
            sketch.error(line, "expected graph6 or sparse6, whose characters run from ? to ~")
        );
    };
    if let Some(second) = sketch.text.lines().filter(|line| !line.trim().is_empty()).nth(1) {
        return Err(sketch.error(
            second,
            "a second graph starts here, but one is wanted: read each line by itself",
        ));
    }
    let n = usize::try_from(count).unwrap_or(usize::MAX);
    sketch.declare(line, n)?;
    let mut bits = bits(data);
    if is_sparse {
        let (width, mut v) = (usize::BITS - n.saturating_sub(1).leading_zeros(), 0);
        // The padding at the end is an incomplete item, or one that leaves the graph.
        while let (Some(b), Some(x)) =
            (bits.next(), (0..width).try_fold(0, |x, _| Some(2 * x + bits.next()?)))
        {
            v += b;
            if x > v {
                v = x;
            } else if v < n {
                try_push(&mut sketch.pairs, (x as i32 + 1, v as i32 + 1))?;
            }
        }
    } else if data.len() as u64 == length(count) {
        let triangle = (1..=n as i32).flat_map(|b| (1..b).map(move |a| (a, b)));
        triangle
            .zip(bits)
            .filter(|&(_, bit)| bit == 1)
            .try_for_each(|(pair, _)| try_push(&mut sketch.pairs, pair))?;
    } else {
        let (wanted, found) = (length(count), data.len());
        return Err(sketch.error(
            line,
            format!("graph6 on {n} vertices has {wanted} characters for its edges, not {found}"),
        ));
    }
    Ok(())
}
