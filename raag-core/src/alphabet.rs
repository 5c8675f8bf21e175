//! The way into the engine and out of it: checks a call's words, and relabels them to the
//! generators that they use, so that a call pays nothing for the rest of a large group.

use crate::buffer::{Buf, try_push};
use crate::graph::Graph;
use crate::letter::{Letter, generator_of, signed};
use crate::{Error, Place, Result};

/// In a small graph, relabelling fewer letters than this costs more than it saves.
const WORTH_RELABELLING: usize = 256;

/// A caller's word whose letters all lie in the group.
#[derive(Clone, Copy)]
pub(crate) struct Checked<'w>(&'w [i32]);

impl<'w> Checked<'w> {
    #[inline]
    pub fn new(graph: &Graph, word: &'w [i32], place: Place) -> Result<Self> {
        Error::check_length(word.len(), place)?;
        let rank = graph.rank();
        // Negative for a letter outside the group.
        let most = rank as i32;
        let margin = |x: i32| most.wrapping_sub(x) | most.wrapping_add(x) | -i32::from(x == 0);
        // A fold has no early exit, so it becomes vector code.
        if word.iter().fold(0, |any, &letter| any | margin(letter)) < 0 {
            let index = word.iter().take_while(|&&letter| margin(letter) >= 0).count();
            return Err(Error::Letter { letter: word[index], index, place, rank });
        }
        Ok(Self(word))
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

/// The generators of one call, numbered from 0 in the group's order, and their graph.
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
        if graph.is_small() && letters < WORTH_RELABELLING {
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
        out.extend(word.iter().map(|&letter| self.decode(letter)));
        Ok(())
    }

    pub fn decoded<L: Letter>(&self, word: &[L]) -> Result<Vec<i32>> {
        let mut out = Vec::new();
        self.decode_into(word, &mut out)?;
        Ok(out)
    }
}

/// A set of generators, each with its place in their order: a hash table in scratch memory.
pub(crate) struct Support {
    generators: Buf<u32>,
    /// A generator and its place, or `VACANT`. At most half of the slots are taken.
    slots: Buf<[u32; 2]>,
}

const VACANT: u32 = u32::MAX;

impl Support {
    fn with_room(rank: usize, letters: usize) -> Result<Self> {
        let slots = (2 * letters.min(rank).clamp(1, 128)).next_power_of_two();
        Ok(Self { generators: Buf::with_capacity(0)?, slots: Buf::filled(slots, [VACANT, 0])? })
    }

    /// The slot that holds `g`, or else the vacant one where it belongs.
    #[inline]
    fn find(&self, g: u32) -> usize {
        // Fibonacci hashing, which spreads a run of generators evenly.
        let hash = u64::from(g.wrapping_mul(0x9e37_79b9));
        let mut slot = ((hash * self.slots.len() as u64) >> 32) as usize;
        while self.slots[slot][0] != g && self.slots[slot][0] != VACANT {
            slot = (slot + 1) & (self.slots.len() - 1);
        }
        slot
    }

    /// Adds `g`, and returns the size of the set.
    #[inline]
    fn insert(&mut self, g: u32) -> Result<usize> {
        let slot = self.find(g);
        if self.slots[slot][0] == VACANT {
            self.slots[slot][0] = g;
            try_push(&mut self.generators, g)?;
            if 2 * self.generators.len() > self.slots.len() {
                self.slots = Buf::filled(2 * self.slots.len(), [VACANT, 0])?;
                self.place_all();
            }
        }
        Ok(self.generators.len())
    }

    fn place_all(&mut self) {
        for place in 0..self.generators.len() {
            let g = self.generators[place];
            let slot = self.find(g);
            self.slots[slot] = [g, place as u32];
        }
    }

    /// Numbers the generators in order, once all are in.
    fn number(&mut self) {
        self.generators.sort_unstable();
        self.place_all();
    }

    /// The place of a member.
    #[inline]
    fn place(&self, g: u32) -> usize {
        self.slots[self.find(g)][1] as usize
    }

    #[inline]
    fn index(&self, g: u32) -> Option<u32> {
        let [found, place] = self.slots[self.find(g)];
        (found == g).then_some(place)
    }
}
