//! A normal form that grows by words, and by pieces that are nearly normal forms themselves.

use std::ops::Range;

use super::cpu::Cpu;
use super::window::{self, FLOOR};
use crate::Result;
use crate::engine::graph::Graph;
use crate::engine::kernel::lookback::{self, Budget};
use crate::engine::letter::Letter;
use crate::memory::buffer::Buf;

/// The most windows that run side by side.
const PIECES: usize = 4;
/// The fewest letters that are pushed between two looks at whether a piece has fallen into step.
const STRIDE: usize = 8;
/// How many letters of a piece are copied out at a time.
const COPIED: usize = 256;

/// A normal form, with the memory above it. A method gives `None` when the budget runs out.
pub(super) struct Stack<'a> {
    cpu: Cpu,
    graph: &'a Graph,
    /// `FLOOR` sentinels, the normal form up to `top`, and room.
    memory: &'a mut [u8],
    top: usize,
    budget: Budget,
    read: usize,
    /// How many letters have gone through a window.
    pub pushed: usize,
}

impl<'a> Stack<'a> {
    /// Memory that starts with the normal form `start`, and has room for `length` letters in all.
    #[inline]
    pub fn memory(start: &[u8], length: usize) -> Result<Buf<u8>> {
        let mut memory = Buf::filled(length + PIECES * FLOOR, u8::NONE)?;
        memory[FLOOR..][..start.len()].copy_from_slice(start);
        Ok(memory)
    }

    #[inline]
    pub fn new(cpu: Cpu, graph: &'a Graph, memory: &'a mut [u8], start: usize) -> Self {
        Self {
            cpu,
            graph,
            memory,
            top: FLOOR + start,
            budget: Budget::new(),
            read: start,
            pushed: 0,
        }
    }

    #[inline]
    pub fn letters(&self) -> &[u8] {
        &self.memory[FLOOR..self.top]
    }

    /// Multiplies by any word.
    #[inline]
    pub fn push_word(&mut self, word: &[u8]) -> Option<()> {
        // Each join costs about as much as pushing twenty letters. Where look-backs are long it costs
        // far more, and in a direct product the pieces never fall into step.
        match word.len() {
            ..64 => self.push_each(word),
            64..1024 if self.graph.is_dense() || self.graph.is_product() => self.push_each(word),
            64..1024 => self.push_in_pieces::<2>(word),
            _ => self.push_in_pieces::<PIECES>(word),
        }
    }

    #[inline]
    fn push_each(&mut self, word: &[u8]) -> Option<()> {
        [self.top] = self.slide([self.top], word)?;
        Some(())
    }

    /// The first piece goes on this stack, and each other on a stack of its own further up.
    fn push_in_pieces<const N: usize>(&mut self, word: &[u8]) -> Option<()> {
        let size = word.len() / N;
        let (pieces, rest) = word.split_at(N * size);
        let floors: [usize; N] = std::array::from_fn(|k| self.top + k * (size + FLOOR));
        floors[1..].iter().for_each(|&floor| self.memory[floor - FLOOR..floor].fill(u8::NONE));
        let tops = self.slide(floors, pieces)?;
        self.top = tops[0];
        for (&floor, &top) in floors.iter().zip(&tops).skip(1) {
            // The stack is about to grow over the piece, so its start is read from a copy.
            let mut at = floor;
            while at < top {
                let (mut copy, count) = ([0; COPIED], (top - at).min(COPIED));
                copy[..count].copy_from_slice(&self.memory[at..][..count]);
                let (pushed, in_step) = self.fall_into_step(&copy[..count], at - floor)?;
                at += pushed;
                if in_step {
                    self.memory.copy_within(at..top, self.top);
                    (self.top, at) = (self.top + top - at, top);
                }
            }
        }
        self.push_each(rest)
    }

    /// Multiplies by a piece in which a letter is out of place only if it commutes with all before it
    /// as far back as a place in one of the `doubts`. Those are in order, and the first starts at 0.
    pub fn join(&mut self, piece: &[u8], doubts: impl Iterator<Item = Range<usize>>) -> Option<()> {
        let mut at = 0;
        for doubt in doubts {
            if at < doubt.start {
                self.append(&piece[at..doubt.start]);
                at = doubt.start;
            }
            if at < doubt.end {
                self.push_each(&piece[at..doubt.end])?;
                at = doubt.end;
            }
            at += self.fall_into_step(&piece[at..], 0)?.0;
        }
        self.append(&piece[at..]);
        Some(())
    }

    fn append(&mut self, letters: &[u8]) {
        self.memory[self.top..][..letters.len()].copy_from_slice(letters);
        self.top += letters.len();
        self.read += letters.len();
    }

    /// Pushes letters of `piece` until the stack ends as the piece does so far, in letters that
    /// together block every generator. From there on each look-back would see just what it saw in the
    /// piece, so the rest can be copied. Returns how many it pushed, and whether it got that far.
    /// `before` letters of the piece have been pushed already, and are not given.
    fn fall_into_step(&mut self, piece: &[u8], before: usize) -> Option<(usize, bool)> {
        let mut pushed = 0;
        while pushed < piece.len() {
            // Some pieces never do, so the looks grow rarer.
            let end = piece.len().min(pushed + STRIDE.max((before + pushed) / 2));
            self.push_each(&piece[pushed..end])?;
            pushed = end;
            let pairs = piece[..pushed].iter().rev().zip(self.letters().iter().rev());
            let same = pairs.take(4 * STRIDE).take_while(|(theirs, ours)| theirs == ours);
            if same.fold(0, |set, (x, _)| set | self.graph.mask(x.generator())) == u128::MAX {
                return Some((pushed, true));
            }
            // A power of a letter blocks too little, but more of the top letter simply goes on top.
            let top = self.memory[self.top - 1];
            if piece[pushed..].starts_with(&[top; STRIDE]) {
                let run = piece[pushed..].iter().take_while(|&&letter| letter == top).count();
                self.append(&piece[pushed..][..run]);
                pushed += run;
            }
        }
        Some((pushed, false))
    }

    /// Cuts `letters` into N equal words, and multiplies the stack under each of the `tops` by one.
    /// Each stack has that much room before the sentinels of the next.
    #[inline]
    fn slide<const N: usize>(
        &mut self,
        mut tops: [usize; N],
        letters: &[u8],
    ) -> Option<[usize; N]> {
        let (size, masks) = (letters.len() / N, self.graph.masks());
        let mut from = 0;
        while let Some((index, stuck)) =
            window::slide(self.cpu, masks, self.memory, &mut tops, letters, from)
        {
            // A letter commutes with its whole window. Finish this step one letter at a time.
            for (k, top) in tops.iter_mut().enumerate().skip(stuck) {
                let letter = letters[k * size + index];
                *top = lookback::push(self.graph, self.memory, *top, letter, &mut self.budget);
            }
            from = index + 1;
            if self.budget.is_spent(self.graph, self.read + N * from) {
                return None;
            }
        }
        self.read += letters.len();
        self.pushed += letters.len();
        Some(tops)
    }
}
