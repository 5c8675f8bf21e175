//! Cycling each factor of a core to its pyramid.

use super::{Climb, Factors, Spot};
use crate::buckets::Buckets;
use crate::buffer::Buf;
use crate::graph::Graph;
use crate::letter::Letter;
use crate::{Result, kernel};

/// The cyclic permutation of a word in which only the apex lies at the bottom of each factor.
pub(crate) struct Pyramids<L: Letter> {
    /// The letters of the permutation, in some order in which it can be read.
    pub word: Buf<L>,
    /// Where it starts: all that does not lie above the first letter of an apex is cycled.
    pub cut: Buf<i64>,
}

impl<L: Letter> Pyramids<L> {
    /// `counts` counts the letters of `word`, and `apexes` has one generator of each factor.
    #[inline]
    pub fn new(
        graph: &Graph,
        word: &[L],
        counts: &[u32],
        apexes: impl Iterator<Item = usize>,
    ) -> Result<Self> {
        let mut cut = Buf::<i64>::zeroed(graph.rank())?;
        // The round and index of each generator's first letter above the cut.
        let mut firsts = Buf::<[u32; 2]>::zeroed(graph.rank())?;
        let (mut last_round, mut head) = (0, 0);
        let mut climb = Climb::new(graph, word, counts, true)?;
        for apex in apexes {
            let source = climb.first(apex).map(|index| (apex, Spot { round: 0, index }));
            climb.run(source.into_iter(), |g, Spot { round, index }| {
                firsts[g] = [round, index];
                cut[g] = i64::from(round) * i64::from(counts[g]);
                (last_round, head) = (last_round.max(round), head.max(index as usize));
            });
        }
        drop(climb);

        // One period from the cut on holds each letter once: in its generator's first round if it
        // is not before that generator's first letter, and in the next round if it is.
        let (firsts, below) = (&firsts[..], &mut cut[..]);
        let is_cycled = |index: usize, letter: L| index < firsts[letter.generator()][1] as usize;
        for (index, &letter) in word[..head].iter().enumerate() {
            below[letter.generator()] += i64::from(is_cycled(index, letter));
        }
        let word = if last_round == 0 {
            let select = |cycled: bool| {
                let head = word[..head].iter().copied().enumerate();
                head.filter(move |&(i, x)| is_cycled(i, x) == cycled).map(|(_, x)| x)
            };
            let mut cycled = Buf::with_capacity(word.len())?;
            cycled.extend(select(false));
            cycled.extend_from_slice(&word[head..]);
            cycled.extend(select(true));
            cycled
        } else {
            let round = |i, x: L| firsts[x.generator()][0] as usize + usize::from(is_cycled(i, x));
            let keyed = word.iter().enumerate().map(|(i, &x)| (round(i, x), x));
            Buckets::sort(last_round as usize + 2, keyed)?.items
        };
        Ok(Self { word, cut })
    }

    /// The *cyclic normal form* of each factor of a core, and the cut at which they start.
    ///
    /// With the largest generator as apex, every rotation of a pyramid's normal form is a normal
    /// form, and two factors are conjugate exactly when these words are rotations of one another
    /// (Crisp, Godelle and Wiest).
    #[inline]
    pub fn cyclic_forms(
        graph: &Graph,
        core: &super::Core<L>,
        factors: &Factors,
    ) -> Result<(Buckets<L>, Buf<i64>)> {
        if graph.is_free() {
            // Every rotation of the core is a normal form already.
            let word = Buf::collect(core.word.iter().copied())?;
            return Ok((factors.split(word)?, Buf::zeroed(graph.rank())?));
        }
        let Self { mut word, cut } = Self::new(graph, &core.word, &core.counts, factors.apexes())?;
        kernel::order(graph, &mut word)?;
        Ok((factors.split(word)?, cut))
    }
}
