//! The way into the engine and out of it: checks a call's words, and relabels them to the
//! generators that they use, so that a call pays nothing for the rest of a large group.

use crate::engine::graph::Graph;
use crate::engine::kernel;
use crate::engine::letter::{Letter, generator_of, signed};
use crate::engine::support::Support;
use crate::memory::buffer::Buf;
use crate::{Error, Place, Result};

/// In a small graph, relabelling fewer letters than this costs more than it saves.
const WORTH_RELABELLING: usize = 256;

/// A caller's word whose letters all lie in the group.
#[derive(Clone, Copy)]
pub(crate) struct Checked<'w>(&'w [i32]);

impl<'w> Checked<'w> {
    #[inline]
    pub fn new(graph: &Graph, word: &'w [i32], place: Place) -> Result<Self> {
        Ok(Self::with_sum(graph, word, place)?.0)
    }

    /// Also gives the sum of the letters. A letter and its inverse cancel in it, so conjugates share
    /// it, and most other words do not.
    #[inline]
    pub fn with_sum(graph: &Graph, word: &'w [i32], place: Place) -> Result<(Self, i32)> {
        Error::check_length(word.len(), place)?;
        let rank = graph.rank();
        // Negative for a letter outside the group.
        let most = rank as i32;
        let margin = |x: i32| most.wrapping_sub(x) | most.wrapping_add(x) | -i32::from(x == 0);
        // The loop has no early exit, so it becomes vector code.
        let (margins, sum) = kernel::vectorised(
            #[inline(always)]
            || {
                let (mut margins, mut sum) = (0, 0_i32);
                for &x in word {
                    (margins, sum) = (margins | margin(x), sum.wrapping_add(x));
                }
                (margins, sum)
            },
        );
        if margins < 0 {
            let index = word.iter().take_while(|&&letter| margin(letter) >= 0).count();
            return Err(Error::Letter { letter: word[index], index, place, rank });
        }
        Ok((Self(word), sum))
    }

    pub fn letters(self) -> &'w [i32] {
        self.0
    }

    /// A word that the engine wrote.
    pub fn from_engine(word: &'w [i32]) -> Self {
        Self(word)
    }
}

#[inline]
fn total_length(words: &[Checked<'_>]) -> usize {
    words.iter().map(|word| word.0.len()).sum()
}

/// Appends the codes of a word to `codes`, which has room, with the CPU's widest vectors.
#[inline(never)]
fn encode_long<L: Letter>(word: &[i32], codes: &mut Vec<L>) {
    for chunk in word.chunks(4096) {
        let start = codes.len();
        codes.resize(start + chunk.len(), L::NONE);
        let slots = codes[start..].iter_mut().zip(chunk);
        kernel::vectorised(
            #[inline(always)]
            || {
                for (slot, &x) in slots {
                    *slot = L::from_signed(x);
                }
            },
        );
    }
}

/// Whether the first letters of a word already use more than half of a small graph.
fn starts_with_most(graph: &Graph, word: &[i32]) -> bool {
    let start = word.iter().take(2 * graph.rank());
    start.fold(0_u128, |set, &x| set | 1 << generator_of(x)).count_ones() as usize
        > graph.rank() / 2
}

/// The generators of one call, numbered from 0 in the group's order, and their graph.
#[allow(
    clippy::large_enum_variant,
    reason = "it lives on the stack, so that short words allocate nothing"
)]
pub(crate) enum Alphabet<'g> {
    /// The words use much of the group, or the group is small.
    Whole(&'g Graph),
    Support(Support, Graph),
}

/// Calls a function that is generic in the letter with the narrowest type that fits the alphabet.
macro_rules! narrowest {
    ($function:ident($alphabet:expr $(, $argument:expr)*)) => {
        if $alphabet.graph().is_small() {
            $function::<u8>($alphabet $(, $argument)*)
        } else {
            $function::<u32>($alphabet $(, $argument)*)
        }
    };
}
pub(crate) use narrowest;

impl<'g> Alphabet<'g> {
    #[inline]
    pub fn new(graph: &'g Graph, words: &[Checked<'_>]) -> Result<Self> {
        let letters = total_length(words);
        if graph.is_small() && (letters < WORTH_RELABELLING || starts_with_most(graph, words[0].0))
        {
            return Ok(Self::Whole(graph));
        }
        Self::relabelled(graph, words, letters)
    }

    fn relabelled(graph: &'g Graph, words: &[Checked<'_>], letters: usize) -> Result<Self> {
        let mut support = Support::with_room(graph.rank(), letters)?;
        for &letter in words.iter().flat_map(|word| word.0) {
            if support.insert(generator_of(letter))? > graph.rank() / 2 {
                return Ok(Self::Whole(graph));
            }
        }
        support.number();
        let induced = graph.induced(&support.generators, |g| support.index(g))?;
        Ok(Self::Support(support, induced))
    }

    #[inline]
    pub fn graph(&self) -> &Graph {
        match self {
            Self::Whole(graph) => graph,
            Self::Support(_, graph) => graph,
        }
    }

    /// The codes of a product of words that the alphabet was made for.
    #[inline]
    pub fn encode<L: Letter>(&self, words: &[Checked<'_>]) -> Result<Buf<L>> {
        Error::check_length(total_length(words), Place::Product)?;
        let mut codes = Buf::with_capacity(total_length(words))?;
        for word in words {
            match self {
                Self::Whole(_) if word.0.len() >= 256 => encode_long(word.0, &mut codes),
                Self::Whole(_) => codes.extend(word.0.iter().map(|&x| L::from_signed(x))),
                Self::Support(support, _) => {
                    codes.extend(
                        word.0.iter().map(|&x| L::new(support.place(generator_of(x)), x < 0)),
                    );
                }
            }
        }
        Ok(codes)
    }

    /// Writes the codes of a word on a small alphabet to `codes`, which is just as long.
    #[inline(always)]
    pub fn encode_short(&self, Checked(word): Checked<'_>, codes: &mut [u8]) {
        match (self, word.len().checked_sub(8)) {
            // Eight letters fill a vector. The last eight overlap those before.
            (Self::Whole(_), Some(last)) => {
                for start in (0..word.len()).step_by(8) {
                    let start = start.min(last);
                    let (from, to) = (&word[start..][..8], &mut codes[start..][..8]);
                    for k in 0..8 {
                        to[k] = u8::from_signed(from[k]);
                    }
                }
            }
            _ => {
                for (code, &x) in codes.iter_mut().zip(word) {
                    *code = u8::new(self.place(generator_of(x)), x < 0);
                }
            }
        }
    }

    /// The number of a generator that the words use, from its number in the group.
    pub fn place(&self, g: u32) -> usize {
        match self {
            Self::Whole(_) => g as usize,
            Self::Support(support, _) => support.place(g),
        }
    }

    /// The caller's letter for a code.
    #[inline]
    pub fn decode<L: Letter>(&self, letter: L) -> i32 {
        let generator = match self {
            Self::Whole(_) => letter.generator() as u32,
            Self::Support(support, _) => support.generators[letter.generator()],
        };
        signed(generator, letter.is_inverted())
    }

    /// Replaces the contents of `out` with the caller's letters for `word`.
    #[inline]
    pub fn decode_into<L: Letter>(&self, word: &[L], out: &mut Vec<i32>) -> Result<()> {
        out.clear();
        out.try_reserve_exact(word.len())?;
        match self {
            Self::Whole(_) => {
                out.extend(word.iter().map(|x| signed(x.generator() as u32, x.is_inverted())))
            }
            Self::Support(..) => out.extend(word.iter().map(|&letter| self.decode(letter))),
        }
        Ok(())
    }

    pub fn decoded<L: Letter>(&self, word: &[L]) -> Result<Vec<i32>> {
        let mut out = Vec::new();
        self.decode_into(word, &mut out)?;
        Ok(out)
    }
}
