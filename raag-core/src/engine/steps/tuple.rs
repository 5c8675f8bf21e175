//! Conjugates a tuple to a place that depends only on its conjugacy class.
//!
//! The words are taken in turn. Those so far are left as they are by conjugating along some
//! [`Lines`] and by some free generators, and these generate their centraliser. The next word uses
//! that freedom to become as short as it can, and where a bounded choice is left, it goes as far
//! back as it can. What it does not use up is the new freedom.
//!
//! For example, in the free group take (ab, b⁻¹a⁻¹·c·ab). The first word leaves the line …abab….
//! The second goes along it by b⁻¹a⁻¹ and becomes c. That uses the line up, and gives (ab, c).
//!
//! A factor of finite order gives no line: its generator stays free. Above order 2, a line and a word may
//! part within a syllable. Going back, that syllable of the line is still taken, and going on it is not. So
//! from either side the tuple ends just behind the place where they part.

use super::lines::Lines;
use super::prefix::{self, Generators, Parting, quotient};
use super::{Core, Factors};
use crate::Result;
use crate::engine::graph::Graph;
use crate::engine::letter::{Letter, counts, inverse};
use crate::engine::reduce;
use crate::memory::buffer::Buf;

pub(crate) struct Settling<'g, L: Letter> {
    graph: &'g Graph,
    /// The p, in normal form, for which each p⁻¹·w·p so far is in its place.
    pub shift: Buf<L>,
    /// Their periods are roots.
    pub lines: Lines<L>,
    free: Generators,
    /// For each generator, its letter if a word has had it as a factor of finite order, and else `NONE`.
    finite: Buf<L>,
}

impl<'g, L: Letter> Settling<'g, L> {
    pub fn new(graph: &'g Graph) -> Result<Self> {
        let (lines, free) = (Lines::new(graph, Buf::default())?, Generators::new(graph, |_| true)?);
        Ok(Self {
            graph,
            shift: Buf::default(),
            lines,
            free,
            finite: Buf::filled(graph.rank(), L::NONE)?,
        })
    }

    /// Whether no freedom is left, so that later words change nothing.
    pub fn is_rigid(&self) -> bool {
        self.lines.word().is_empty() && self.free.is_empty()
    }

    pub fn add(&mut self, word: &[L]) -> Result<()> {
        let graph = self.graph;
        let mut core = Core::new(graph, quotient(&self.shift, word, &self.shift)?)?;

        // The word is c·u·c⁻¹. Conjugating by a prefix of c shortens it.
        let way =
            self.lines.longest_prefix(graph, &core.wrapper, &self.free, Parting::StopBefore)?;
        let (mut shortening, mut wrapper) = prefix::split(&core.wrapper, way)?;
        self.turn_lines(&shortening)?;
        if graph.orders.has_higher() {
            let back = Buf::collect(inverse(self.lines.word()))?;
            let (step, _) =
                prefix::split(&back, prefix::common(graph, &wrapper, &back, Parting::StopAfter)?)?;
            self.turn_lines(&step)?;
            shortening = quotient(&[], &shortening, &step)?;
            let shift = quotient(&[], &self.shift, &shortening)?;
            core = Core::new(graph, quotient(&shift, word, &shift)?)?;
            wrapper = std::mem::take(&mut core.wrapper);
        }

        // Its length is kept by letters that commute with c, and that either commute with u or go
        // along the line of one of its factors.
        let past_wrapper = Generators::link::<L>(graph, &counts(graph.rank(), &wrapper)?)?;
        let mut past_core = Generators::link::<L>(graph, &core.counts)?;
        let mut roots =
            Lines::new(graph, core.roots(graph, &Factors::new::<L>(graph, &core.counts)?)?)?;
        if !graph.orders.are_infinite() {
            let [finite, infinite] =
                roots.partition(|line| graph.orders.of_factor(line).is_some())?;
            for letter in finite.iter() {
                past_core.insert(letter.generator());
                self.finite[letter.generator()] = *letter;
            }
            roots = Lines::new(graph, infinite)?;
        }

        // A line that commutes with the word stays. Any other is used up.
        let shared = self.shared_with(&roots)?;
        let [kept, used_up] = self.lines.partition(|line| {
            past_wrapper.contains_all(line)
                && (past_core.contains_all(line) || shared.contains_all(line))
        })?;
        let back_along_lines = Lines::new(graph, used_up)?.retreat(graph, |stretch| {
            let (clear, _) =
                prefix::split(stretch, prefix::within(graph, stretch, &past_wrapper)?)?;
            roots.longest_prefix(graph, &clear, &past_core, Parting::StopAfter)
        })?;

        // A factor in the free generators gives a new line. Any other is followed as far as they reach.
        let free = Generators::new(graph, |g| self.free.contains(g) && past_wrapper.contains(g))?;
        let [new, others] = roots.partition(|line| free.contains_all(line))?;
        let back_along_factors = Lines::new(graph, others)?
            .retreat(graph, |stretch| prefix::within(graph, stretch, &free))?;

        self.lines = Lines::new(graph, quotient(&[], &kept, &new)?)?;
        self.free = Generators::new(graph, |g| free.contains(g) && past_core.contains(g))?;
        let back = quotient(&[], &back_along_lines, &back_along_factors)?;
        if !(shortening.is_empty() && back.is_empty()) {
            self.shift = quotient(&[], &self.shift, &quotient(&[], &shortening, &back)?)?;
            reduce::normalise(graph, &mut self.shift)?;
        }
        Ok(())
    }

    /// Reads the lines from a place that lies along them, and along free generators.
    fn turn_lines(&mut self, way: &[L]) -> Result<()> {
        if way.iter().any(|letter| self.lines.counts[letter.generator()] > 0) {
            let mut turned = quotient(way, self.lines.word(), way)?;
            reduce::normalise(self.graph, &mut turned)?;
            self.lines = Lines::new(self.graph, turned)?;
        }
        Ok(())
    }

    /// With the generators that commute with all letters of the settled words, and are none of them, the
    /// factors of this word generate the centraliser.
    pub fn roots(&self) -> Result<Lines<L>> {
        let mut roots = Buf::with_capacity(self.lines.word().len() + self.graph.rank())?;
        roots.extend_from_slice(self.lines.word());
        roots.extend(
            self.finite.iter().filter(|&&x| x != L::NONE && self.free.contains(x.generator())),
        );
        reduce::order(self.graph, &mut roots)?;
        Lines::new(self.graph, roots)
    }

    /// The generators of the lines that are also among `roots`, in either direction.
    fn shared_with(&self, roots: &Lines<L>) -> Result<Generators> {
        let (graph, lines) = (self.graph, &self.lines);
        let is_whole = |line: &[u32], found: &[u32]| {
            line.iter().all(|&g| found[g as usize] == lines.counts[g as usize])
        };
        let has_twin = |line: &&[u32]| {
            is_whole(line, &roots.counts) && roots.factors.containing(line[0]) == *line
        };
        let mut shared = Buf::<u8>::zeroed(graph.rank())?;
        let mut candidates = lines.factors.generators.iter().filter(has_twin).peekable();
        if candidates.peek().is_some() {
            let same = prefix::common(graph, lines.word(), roots.word(), Parting::StopBefore)?;
            let opposite = prefix::common(
                graph,
                lines.word(),
                &Buf::collect(inverse(roots.word()))?,
                Parting::StopBefore,
            )?;
            for line in candidates.filter(|line| is_whole(line, &same) || is_whole(line, &opposite))
            {
                line.iter().for_each(|&g| shared[g as usize] = 1);
            }
        }
        Generators::new(graph, |g| shared[g] == 1)
    }
}
