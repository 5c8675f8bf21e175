//! Peels most of a long wrapper in bulk.
//!
//! If w = c·u·c⁻¹, then the normal forms of w and of w⁻¹ both start with nearly all of c. So take a
//! block from the end of w, find the normal form of its inverse with a fast kernel, and see how far
//! that agrees with the start of w. Whatever agrees is part of c. The little that is left goes to the
//! look-back, which peels letter by letter.

use super::{kernel_name, try_normalise};
use crate::Result;
use crate::engine::graph::Graph;
use crate::engine::letter::{Letter, inverse};
use crate::memory::buffer::Buf;

const SMALLEST_BLOCK: usize = 128;
const LARGEST_BLOCK: usize = 1 << 16;

/// Moves a start of the wrapper of the normal form `word` to `peeled`, and drops its inverse from the
/// end. Says whether what is left is a normal form. If not, it is still reduced.
#[inline]
pub(super) fn peel_most<L: Letter>(
    graph: &Graph,
    word: &mut Buf<L>,
    peeled: &mut Buf<L>,
) -> Result<bool> {
    // It pays only where ordering a letter costs far less than peeling one.
    let pays =
        word.len() >= 32 * SMALLEST_BLOCK && !graph.is_dense() && kernel_name() != "portable";
    if pays { peel_blocks(graph, word, peeled) } else { Ok(true) }
}

fn peel_blocks<L: Letter>(graph: &Graph, word: &mut Buf<L>, peeled: &mut Buf<L>) -> Result<bool> {
    // `word[start..]` is what is left, and it is in order up to `ordered`.
    let (mut start, mut ordered) = (0, word.len());
    // Blocks grow until one mostly fails, and then shrink. So the failures cost less than the rest.
    let (mut size, mut growing) = (SMALLEST_BLOCK, true);
    while size >= SMALLEST_BLOCK {
        let mut agreeing = 0;
        if 2 * size <= word.len() - start {
            let cut = word.len() - size;
            let mut block = Buf::collect(inverse(&word[cut..]))?;
            if !try_normalise(graph, &mut block, 0)? {
                break;
            }
            agreeing = common_start(&block, &word[start..cut]);
            if agreeing >= size / 4 {
                word.truncate(cut);
                word.extend(inverse(&block[agreeing..]));
                (start, ordered) = (start + agreeing, ordered.min(cut));
            }
        }
        growing &= agreeing >= size / 2;
        if growing {
            size = LARGEST_BLOCK.min(4 * size);
        } else if agreeing < size / 2 {
            size /= 4;
        }
    }
    if start == 0 {
        return Ok(true);
    }
    peeled.extend(word.drain(..start));
    try_normalise(graph, word, ordered.saturating_sub(start))
}

/// How many letters agree at the start.
fn common_start<L: Letter>(u: &[L], v: &[L]) -> usize {
    let whole = 32 * u.chunks_exact(32).zip(v.chunks_exact(32)).take_while(|(a, b)| a == b).count();
    whole + u[whole..].iter().zip(&v[whole..]).take_while(|(a, b)| a == b).count()
}
