//! The two answers that are asked most often, for words that fit a [`Board`].
//!
//! On such words the general steps spend most of their time in taking scratch memory and in starting
//! loops. These work on the stack instead, and give the same answers.

use crate::Result;
use crate::engine::alphabet::{Alphabet, Checked};
use crate::engine::kernel::bitboard::{Board, LENGTH, RANK, SMALL, members};
use crate::engine::kernel::byte_columns::{self, Repetition};
use crate::engine::kernel::{self, vectorised};
use crate::engine::steps::{Period, rotation, short_cores};
use crate::memory::buffer::Buf;

#[inline(always)]
fn reduce<const R: usize>(alphabet: &Alphabet<'_>, word: Checked<'_>, board: &mut Board<R>) {
    let len = word.letters().len();
    alphabet.encode_short(word, &mut board.letters[..len]);
    board.reduce(alphabet.graph(), len);
}

/// Decides conjugacy and writes any `x`, or gives `None` to leave the words to the general steps.
#[inline]
pub(super) fn conjugate(
    alphabet: &Alphabet<'_>,
    w1: Checked<'_>,
    w2: Checked<'_>,
    x: Option<&mut Vec<i32>>,
) -> Result<Option<bool>> {
    let graph = alphabet.graph();
    match graph.rank() {
        _ if !graph.orders.are_infinite() => Ok(None),
        _ if graph.is_abelian() || w1.letters().len().max(w2.letters().len()) > LENGTH => Ok(None),
        rank if rank <= SMALL => conjugate_on_boards::<SMALL>(alphabet, w1, w2, x),
        // A free group's own steps are quicker than a larger board.
        _ if graph.is_free() => Ok(None),
        rank if rank <= 32 => conjugate_on_boards::<32>(alphabet, w1, w2, x),
        rank if rank <= RANK => conjugate_on_boards::<RANK>(alphabet, w1, w2, x),
        _ => Ok(None),
    }
}

#[inline]
fn conjugate_on_boards<const R: usize>(
    alphabet: &Alphabet<'_>,
    w1: Checked<'_>,
    w2: Checked<'_>,
    x: Option<&mut Vec<i32>>,
) -> Result<Option<bool>> {
    let (graph, rank) = (alphabet.graph(), alphabet.graph().rank());
    vectorised(
        #[inline(always)]
        || {
            let (mut first, mut second) = (Board::<R>::EMPTY, Board::<R>::EMPTY);
            reduce(alphabet, w1, &mut first);
            reduce(alphabet, w2, &mut second);
            let (counts, mut differ) = (&mut [0; R][..rank], false);
            for (g, count) in counts.iter_mut().enumerate() {
                *count = first.count(g);
                differ |= *count != second.count(g);
            }
            if differ {
                return Ok(Some(false));
            }
            let mut cut = [0; R];
            let wanted = x.is_some().then_some(&mut cut);
            let found = short_cores::conjugate([&first, &second], counts, wanted);
            if let (Some(true), Some(x)) = (found, x) {
                let [u, c, d] = &mut [[0_u8; LENGTH]; 3];
                let (c, d) = (second.spell(second.wrapper, c), first.spell(first.wrapper, d));
                let period = Period { word: second.spell(second.core, u), counts };
                alphabet.decode_into(&period.wrap(graph, c, &mut cut[..rank], d)?, x)?;
            }
            Ok(found)
        },
    )
}

/// Writes the class representative, or says false to leave the word to the general steps.
#[inline]
pub(super) fn represent(
    alphabet: &Alphabet<'_>,
    word: Checked<'_>,
    out: &mut Vec<i32>,
) -> Result<bool> {
    let graph = alphabet.graph();
    if graph.is_abelian()
        || graph.is_free()
        || !graph.orders.are_infinite()
        || !byte_columns::suits(graph, word.letters())
    {
        return Ok(false);
    }
    vectorised(
        #[inline(always)]
        || {
            let mut board = <Board>::EMPTY;
            reduce(alphabet, word, &mut board);
            let mut support = 0;
            for g in 0..graph.rank() {
                support |= u8::from(board.count(g) > 0) << g;
            }
            Repetition::with(
                graph,
                &board.letters,
                board.core,
                support,
                #[inline(always)]
                |repetition| write_representative(alphabet, &board, support, &repetition, out),
            )
        },
    )?;
    Ok(true)
}

/// Writes the normal form of the product of each factor's least cyclic form.
#[inline(always)]
fn write_representative(
    alphabet: &Alphabet<'_>,
    board: &Board,
    support: u8,
    repetition: &Repetition<'_, u8>,
    out: &mut Vec<i32>,
) -> Result<()> {
    let (mut left, mut product) = (support, Buf::default());
    while left != 0 {
        let factor = alphabet.graph().first_factor(left.into()) as u8;
        let len = if factor == support {
            board.core.count_ones() as usize
        } else {
            members(factor.into()).map(|g| board.count(g) as usize).sum()
        };
        // The form is written twice over, so that each rotation is a slice.
        let mut form = [0; 2 * LENGTH];
        repetition.read(factor, |_| (), &mut form[..len]);
        let start = rotation::least_of_bytes(&form[..len]);
        form.copy_within(..LENGTH, len);
        let least = &form[start..][..len];
        if factor == support {
            return alphabet.decode_into(least, out);
        }
        if product.is_empty() {
            product = Buf::with_capacity(LENGTH)?;
        }
        product.extend_from_slice(least);
        left ^= factor;
    }
    kernel::order(alphabet.graph(), &mut product, 0)?;
    alphabet.decode_into(&product, out)
}
