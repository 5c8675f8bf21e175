//! Prefixes of reduced words.
//!
//! A *prefix* is any start of any spelling of the word. Letters of one generator keep their order,
//! so a prefix is given by its number of letters of each generator. Syllables of finite order are never split.

use crate::engine::graph::{BlockedSet, Graph};
use crate::engine::letter::{Letter, counts, inverse};
use crate::engine::reduce;
use crate::memory::buffer::Buf;
use crate::{Error, Place, Result};

/// A number of letters for each generator.
pub(crate) type Counts = Buf<u32>;

/// The word a⁻¹·b·c, as written.
pub(crate) fn quotient<L: Letter>(a: &[L], b: &[L], c: &[L]) -> Result<Buf<L>> {
    Error::check_length(a.len() + b.len() + c.len(), Place::Product)?;
    let mut word = Buf::with_capacity(a.len() + b.len() + c.len())?;
    word.extend(inverse(a));
    word.extend_from_slice(b);
    word.extend_from_slice(c);
    Ok(word)
}

/// What to do where two words go on with different syllables of one generator of finite order.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Parting {
    StopBefore,
    StopAfter,
}

/// The longest prefix of both words, counted in the letters of b: it is what cancels in a⁻¹·b.
pub(crate) fn common<L: Letter>(
    graph: &Graph,
    a: &[L],
    b: &[L],
    parting: Parting,
) -> Result<Counts> {
    if graph.orders.has_higher() {
        return common_syllables(graph, a, b, parting);
    }
    let mut word = quotient(a, b, &[])?;
    let mut cancelled = counts(graph.rank(), &word)?;
    reduce::normalise(graph, &mut word)?;
    for (count, left) in cancelled.iter_mut().zip(counts(graph.rank(), &word)?.iter()) {
        *count = (*count - left) / 2;
    }
    Ok(cancelled)
}

/// The same, counting each syllable of finite order as one piece, and each other letter too. In a⁻¹·b two
/// pieces go for each that is common, and one more where the words part.
fn common_syllables<L: Letter>(
    graph: &Graph,
    a: &[L],
    b: &[L],
    parting: Parting,
) -> Result<Counts> {
    let normal = |a: &[L], b: &[L]| {
        let mut word = quotient(a, b, &[])?;
        reduce::normalise(graph, &mut word).map(|()| word)
    };
    // In a normal form, the letters of a syllable stand together.
    let in_one_piece = |x: &L, y: &L| x == y && graph.orders.of(x.generator()) > 0;
    let mut gone = Buf::filled(graph.rank(), i64::from(parting == Parting::StopAfter))?;
    let b = normal(&[], b)?;
    let mut count = |word: &[L], sign: i64| {
        word.chunk_by(in_one_piece).for_each(|piece| gone[piece[0].generator()] += sign)
    };
    count(&b, 1);
    count(&normal(&[], a)?, 1);
    count(&normal(a, &b)?, -1);
    let mut prefix = Buf::zeroed(graph.rank())?;
    for piece in b.chunk_by(in_one_piece) {
        let g = piece[0].generator();
        if gone[g] >= 2 {
            gone[g] -= 2;
            prefix[g] += piece.len() as u32;
        }
    }
    Ok(prefix)
}

/// The longest prefix whose generators are all `allowed`.
pub(crate) fn within<L: Letter>(graph: &Graph, word: &[L], allowed: &Generators) -> Result<Counts> {
    let mut blocked = L::Blocked::new(graph, |g| allowed.contains(g))?;
    let mut prefix = Buf::zeroed(graph.rank())?;
    for letter in word {
        if blocked.is_full() {
            break;
        }
        prefix[letter.generator()] += u32::from(!blocked.spread_from(letter.generator()));
    }
    Ok(prefix)
}

/// The letters of a prefix, and those after it.
pub(crate) fn split<L: Letter>(word: &[L], mut prefix: Counts) -> Result<(Buf<L>, Buf<L>)> {
    let length = prefix.iter().map(|&count| count as usize).sum();
    let (mut start, mut rest) =
        (Buf::with_capacity(length)?, Buf::with_capacity(word.len() - length)?);
    let mut letters = word.iter();
    while start.len() < length {
        let &letter = letters.next().expect("a prefix has only letters of its word");
        if prefix[letter.generator()] > 0 {
            prefix[letter.generator()] -= 1;
            start.push(letter);
        } else {
            rest.push(letter);
        }
    }
    rest.extend_from_slice(letters.as_slice());
    Ok((start, rest))
}

/// A set of generators.
pub(crate) struct Generators(Buf<u8>);

impl Generators {
    pub fn new(graph: &Graph, contains: impl Fn(usize) -> bool) -> Result<Self> {
        Ok(Self(Buf::collect((0..graph.rank()).map(|g| u8::from(contains(g))))?))
    }

    /// The generators that a word with these counts lacks, and that commute with all its letters.
    pub fn link<L: Letter>(graph: &Graph, counts: &[u32]) -> Result<Self> {
        let mut blocked = L::Blocked::new(graph, |_| true)?;
        (0..graph.rank())
            .filter(|&g| counts[g] > 0)
            .for_each(|g| blocked.add_blocked_by(g, |_| ()));
        Self::new(graph, |g| !blocked.contains(g))
    }

    pub fn insert(&mut self, g: usize) {
        self.0[g] = 1;
    }

    pub fn contains(&self, g: usize) -> bool {
        self.0[g] == 1
    }

    pub fn contains_all(&self, generators: &[u32]) -> bool {
        generators.iter().all(|&g| self.contains(g as usize))
    }

    pub fn is_empty(&self) -> bool {
        !self.0.contains(&1)
    }
}
