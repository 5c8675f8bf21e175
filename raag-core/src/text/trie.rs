//! The spellings of letters, and the ways to cut a run of characters into them.

use super::Result;
use crate::memory::buffer::try_push;

/// Splitting may take this many steps for each byte of a run, which is enough whenever no name is
/// longer than that. Some bound is needed: no linear algorithm is known for arbitrary names.
const STEPS_PER_BYTE: usize = 64;

/// Node 0 is no node. Nodes 1 to 256 stand for a spelling's first byte.
#[derive(Clone, Copy, Default)]
struct Node {
    child: u32,
    sibling: u32,
    /// The letter spelt by the path to here, or 0.
    letter: i32,
    byte: u8,
}

/// A map from spellings to letters.
#[derive(Clone, Default)]
pub struct Trie {
    nodes: Vec<Node>,
}

/// Why a run is not one product of spellings.
pub enum Unsplit {
    /// No product of spellings reaches past this offset.
    Unknown(usize),
    /// It has two readings or more; see [`Cuts::reading`].
    Ambiguous,
    /// The names overlap so much that telling would take more than linear time.
    Costly,
}

/// For each prefix of a run that is a product of spellings, the lengths of the longest and of the
/// shortest spelling that can end it. Zeros mark the other prefixes.
#[derive(Default)]
pub struct Cuts(Vec<[u32; 2]>);

impl Cuts {
    /// The pieces of the run, last first, in the reading that prefers long (0) or short (1) ones.
    pub fn reading<'a>(&self, run: &'a str, which: usize) -> impl Iterator<Item = &'a str> {
        let mut end = run.len();
        std::iter::from_fn(move || {
            let piece = &run[end - self.0[end][which] as usize..end];
            end -= piece.len();
            (!piece.is_empty()).then_some(piece)
        })
    }
}

impl Trie {
    /// Adds a spelling, which is not empty, unless it is taken. Says whether it did.
    pub fn insert(&mut self, spelling: &str, letter: i32) -> Result<bool> {
        if self.nodes.is_empty() {
            self.nodes.try_reserve(257)?;
            self.nodes.resize(257, Node::default());
        }
        let mut node = 0;
        for byte in spelling.bytes() {
            node = match self.step(node, byte) {
                Some(child) => child,
                None => {
                    let child = self.nodes.len();
                    let sibling = self.nodes[node].child;
                    try_push(&mut self.nodes, Node { sibling, byte, ..Node::default() })?;
                    // The limit on the names' total length keeps this in range.
                    self.nodes[node].child = child as u32;
                    child
                }
            };
        }
        let free = self.nodes[node].letter == 0;
        if free {
            self.nodes[node].letter = letter;
        }
        Ok(free)
    }

    #[inline]
    fn step(&self, node: usize, byte: u8) -> Option<usize> {
        let mut child = self.nodes.get(node)?.child as usize;
        if node == 0 {
            return Some(1 + usize::from(byte));
        }
        while child != 0 && self.nodes[child].byte != byte {
            child = self.nodes[child].sibling as usize;
        }
        (child != 0).then_some(child)
    }

    #[inline]
    pub fn get(&self, spelling: &str) -> Option<i32> {
        let node = spelling.bytes().try_fold(0, |node, byte| self.step(node, byte))?;
        Some(self.nodes.get(node)?.letter).filter(|&letter| letter != 0)
    }

    /// As [`Trie::get`], for a spelling that is not written out.
    pub fn get_chars(&self, mut spelling: impl Iterator<Item = char>) -> Option<i32> {
        let node = spelling.try_fold(0, |node, c| {
            c.encode_utf8(&mut [0; 4]).bytes().try_fold(node, |node, byte| self.step(node, byte))
        })?;
        Some(self.nodes.get(node)?.letter).filter(|&letter| letter != 0)
    }

    /// The letter of a run that needs no splitting: a declared name, which wins over products of
    /// names, or a single character.
    #[inline]
    pub fn whole(&self, run: &str) -> Option<i32> {
        self.get(run).filter(|&letter| letter > 0 || run.len() == 1)
    }

    /// Appends the letters of the only way to write `run` as a product of spellings.
    pub fn split(
        &self,
        run: &str,
        cuts: &mut Cuts,
        letters: &mut Vec<i32>,
    ) -> Result<std::result::Result<(), Unsplit>> {
        cuts.0.clear();
        cuts.0.try_reserve(run.len() + 1)?;
        cuts.0.resize(run.len() + 1, [0; 2]);
        let (mut steps, mut reached) = (0, 0);
        for start in 0..run.len() {
            if start > 0 && cuts.0[start][0] == 0 {
                continue;
            }
            reached = start;
            let mut node = 0;
            for (&byte, length) in run.as_bytes()[start..].iter().zip(1..) {
                let Some(child) = self.step(node, byte) else { break };
                node = child;
                steps += 1;
                if self.nodes[node].letter != 0 {
                    let cut = &mut cuts.0[start + length as usize];
                    *cut = [if cut[0] == 0 { length } else { cut[0] }, length];
                }
            }
            if steps / STEPS_PER_BYTE > run.len() {
                return Ok(Err(Unsplit::Costly));
            }
        }
        if cuts.0[run.len()][0] == 0 {
            return Ok(Err(Unsplit::Unknown(reached)));
        }
        // Going backwards, a second reading must leave this one at a cut with two choices.
        if !cuts.reading(run, 0).map(str::len).eq(cuts.reading(run, 1).map(str::len)) {
            return Ok(Err(Unsplit::Ambiguous));
        }
        let first = letters.len();
        letters.try_reserve(run.len())?;
        letters.extend(cuts.reading(run, 0).filter_map(|piece| self.get(piece)));
        letters[first..].reverse();
        Ok(Ok(()))
    }
}
