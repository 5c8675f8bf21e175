//! The tuned loops that reduce and order words. They know nothing of conjugacy.
//!
//! A word first meets a look-back kernel, which is fastest on most input but quadratic on long
//! commuting runs, and so runs on a budget. When that is spent, or is sure to be, a piling
//! takes the word as it stands: the height kernel in a small graph, and else the column kernel. Both are
//! linear on all input. Every kernel gives the same answer. Words have at
//! most [`MAX_LENGTH`](crate::MAX_LENGTH) letters.

mod columns;
mod free_or_abelian;
pub(crate) mod heights;
mod lookback;
mod prefetch;
mod short;
#[cfg(test)]
mod tests;
#[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
mod vector;
mod wrapper;

pub(crate) use columns::reduce_syllables;
pub(crate) use short::{bitboard, byte_columns};

use crate::Result;
use crate::engine::graph::{Graph, Sense};
use crate::engine::letter::Letter;
use crate::memory::buckets::Buckets;
use crate::memory::buffer::Buf;

/// The name of the kernel that this process uses for up to 127 generators: `"avx2"`, `"neon"` or
/// `"portable"`.
///
/// It is chosen once, by the CPU. Setting `RAAG_KERNEL=portable` before the first call forces the
/// portable one. No answer depends on it.
///
/// ```
/// assert!(["avx2", "neon", "portable"].contains(&raag_core::kernel_name()));
/// ```
pub fn kernel_name() -> &'static str {
    #[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
    if vector::Cpu::chosen().is_some() {
        return vector::Cpu::NAME;
    }
    "portable"
}

/// Runs a plain loop with the widest vectors and the best bit instructions that the CPU has.
/// `work` must be `#[inline(always)]`.
#[inline(always)]
pub(crate) fn vectorised<R>(work: impl FnOnce() -> R) -> R {
    #[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
    if let Some(cpu) = vector::Cpu::chosen() {
        return cpu.run(work);
    }
    work()
}

/// Finds the sets of the first `len` letters of a board. It is quick only within [`vectorised`].
#[inline(always)]
fn find_sets<const R: usize>(graph: &Graph, board: &mut bitboard::Board<R>, len: usize) {
    #[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
    if let Some(cpu) = vector::Cpu::chosen() {
        return vector::find_sets(cpu, graph, board, len);
    }
    board.find_sets(graph, len);
}

/// Rewrites a word as its normal form.
#[inline]
pub(crate) fn normalise<L: Letter>(graph: &Graph, word: &mut Buf<L>) -> Result<()> {
    if try_normalise(graph, word, 0)? {
        Ok(())
    } else if suits_heights(graph, word) {
        heights::normalise(graph, word)
    } else {
        columns::reduce(graph, word)?;
        columns::order(graph, word)
    }
}

/// Rewrites a reduced word as its normal form. Its first `done` letters are one already.
#[inline]
pub(crate) fn order<L: Letter>(graph: &Graph, word: &mut Buf<L>, done: usize) -> Result<()> {
    if graph.is_free() || try_normalise(graph, word, done)? {
        Ok(())
    } else if suits_heights(graph, word) {
        heights::normalise(graph, word)
    } else {
        columns::order(graph, word)
    }
}

/// Cancels all that can be cancelled. Says whether that has left a normal form, as it mostly does.
pub(crate) fn reduce<L: Letter>(graph: &Graph, word: &mut Buf<L>) -> Result<bool> {
    let is_normal = try_normalise(graph, word, 0)?;
    match is_normal {
        true => {}
        false if suits_heights(graph, word) => heights::reduce(graph, word)?,
        false => columns::reduce(graph, word)?,
    }
    Ok(is_normal)
}

/// Rewrites w as a cyclically reduced word u, and returns the c with w = c·u·c⁻¹ and no
/// cancellation. Both are reduced words, in any order. Also returns an index from which u is a
/// normal form, if one is known. `is_normal` says that w is known to be one.
#[inline]
pub(crate) fn cyclically_reduce<L: Letter>(
    graph: &Graph,
    word: &mut Buf<L>,
    is_normal: bool,
) -> Result<(Buf<L>, Option<usize>)> {
    let mut peeled = Buf::with_capacity(word.len() / 2)?;
    if bitboard::suits(graph, word) && !graph.is_free() {
        bitboard::peel(graph, word, &mut peeled);
        return Ok((peeled, None));
    }
    let ordered_from = peel_any(graph, word, is_normal, &mut peeled)?;
    Ok((peeled, ordered_from))
}

#[inline(never)]
fn peel_any<L: Letter>(
    graph: &Graph,
    word: &mut Buf<L>,
    is_normal: bool,
    peeled: &mut Buf<L>,
) -> Result<Option<usize>> {
    let normal = is_normal || try_normalise(graph, word, 0)?;
    if normal && graph.is_free() {
        free_or_abelian::peel_free(word, peeled);
        return Ok(None);
    }
    if normal && wrapper::peel_most(graph, word, peeled)? {
        let (finished, joined) = short::ends::peel(graph, word, peeled);
        if finished {
            return Ok(Some(joined));
        }
        if let Some(ordered_from) = lookback::peel(graph, word, peeled)? {
            return Ok(Some(ordered_from.max(joined)));
        }
    }
    if suits_heights(graph, word) {
        heights::peel(graph, word, peeled)?;
    } else {
        columns::peel(graph, word, peeled)?;
    }
    Ok(None)
}

/// Whether [`read_from_apexes`] takes this word.
#[inline]
pub(crate) fn is_short<L: Letter>(graph: &Graph, word: &[L]) -> bool {
    byte_columns::suits(graph, word)
}

/// Reads the normal form of uuu… for a short, cyclically reduced u, one component of its support at
/// a time. Counts in `skipped` the letters before the component's largest generator, and fills the
/// component's bucket of `periods` with the letters from there on.
#[inline]
pub(crate) fn read_from_apexes<L: Letter>(
    graph: &Graph,
    word: &[L],
    components: &Buckets<u32>,
    periods: &mut Buckets<L>,
    skipped: &mut [i64],
) {
    let bits = |generators: &[u32]| generators.iter().fold(0, |set, g| set | 1 << g);
    let all = !u64::MAX.unbounded_shl(word.len() as u32);
    byte_columns::Repetition::with(graph, word, all, bits(&components.items), |repetition| {
        for (k, generators) in components.iter().enumerate() {
            repetition.read(bits(generators), |x| skipped[x.generator()] += 1, periods.get_mut(k));
        }
    });
}

/// Whether the height kernel is the faster piling for this word.
#[inline]
fn suits_heights<L: Letter>(graph: &Graph, word: &[L]) -> bool {
    graph.is_small() && heights::takes(graph, word.len())
}

/// Says whether it reached the normal form. If not, `word` still spells the same element.
#[inline]
fn try_normalise<L: Letter>(graph: &Graph, word: &mut Buf<L>, done: usize) -> Result<bool> {
    if graph.is_abelian() {
        free_or_abelian::abelian(graph.rank(), word)?;
        return Ok(true);
    }
    // Setting up the height kernel costs about as much as 64 letters.
    if word.len() - done > 64.max(done) && has_long_look_backs(graph, Rival::NormalForm) {
        return Ok(false);
    }
    #[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
    if let Some(bytes) = L::as_byte_buf(word)
        && let Some(cpu) = vector::Cpu::chosen()
        && vector::suits(graph, &bytes[done..])
    {
        return vector::normalise(cpu, graph, bytes, done);
    }
    if graph.is_free() {
        free_or_abelian::free(word);
        return Ok(true);
    }
    Ok(lookback::normalise(graph, word, done))
}

/// What the height kernel would do in place of the look-back.
#[derive(Clone, Copy)]
pub(crate) enum Rival {
    /// Pile a word, and read it off.
    NormalForm,
    /// Pile it alone, which takes about half as long.
    Piling,
}

/// Whether look-backs in a small graph are so long that the height kernel is faster. In a direct product
/// each letter of the first factor goes back past all of the second. Any other graph on up to 8
/// generators has short ones.
#[inline]
pub(crate) fn has_long_look_backs(graph: &Graph, rival: Rival) -> bool {
    // Measured on random graphs: the two break even when a generator blocks 2 + rank / share others.
    let share = match rival {
        Rival::NormalForm => 18,
        Rival::Piling => 6,
    };
    let (rank, blocked) = (graph.rank() as u64, 2 * graph.pair_count(Sense::Noncommuting));
    graph.is_small()
        && !graph.is_abelian()
        && (rank > 8 && graph.is_dense() && share * blocked < rank * (2 * share + rank)
            || graph.is_product())
}
