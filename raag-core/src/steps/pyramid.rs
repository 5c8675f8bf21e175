//! Cycling each factor of a core to its pyramid.

use super::{Climb, Core, Factors, Spot};
use crate::buckets::Buckets;
use crate::buffer::Buf;
use crate::graph::{Graph, Shadow};
use crate::kernel::Endless;
use crate::letter::Letter;
use crate::{Result, kernel};

/// The cyclic permutation of a word in which only the apex lies at the bottom of each factor.
pub(crate) struct Pyramids<L: Letter> {
    /// The letters of the permutation, in some order in which it can be read.
    pub word: Buf<L>,
    /// Where it starts: all that does not lie above one letter of each apex is cycled.
    pub cut: Buf<i64>,
    /// How many letters at the start of `word` are known not to have been cycled.
    pub uncycled: usize,
}

impl<L: Letter> Pyramids<L> {
    /// Starts each pyramid at the first letter of its apex, or may start at the first from index
    /// `skip` on. `counts` counts the letters of `word`, and `apexes` has one generator of each
    /// factor.
    #[inline]
    pub fn new(
        graph: &Graph,
        word: &[L],
        counts: &[u32],
        apexes: impl Iterator<Item = usize> + Clone,
        skip: usize,
    ) -> Result<Self> {
        match Self::by_cycling(graph, word, counts, apexes.clone(), skip)? {
            Some(pyramids) => Ok(pyramids),
            None => Self::by_search(graph, word, counts, apexes),
        }
    }

    /// The paper's method: a letter that is not above an apex moves to the top. Most words need it
    /// for a few letters only. Gives up when it has moved many.
    #[inline]
    fn by_cycling(
        graph: &Graph,
        word: &[L],
        counts: &[u32],
        apexes: impl Iterator<Item = usize>,
        skip: usize,
    ) -> Result<Option<Self>> {
        let mut shadow = L::Shadow::new(graph, |g| counts[g] > 0)?;
        apexes.for_each(|apex| shadow.cover(apex));
        let mut cut = Buf::<i64>::zeroed(graph.rank())?;
        word[..skip].iter().for_each(|letter| cut[letter.generator()] += 1);
        // The pyramid grows at the start of `letters`, and the rest waits from `read` to `end`.
        let room = word.len() + skip + 64 + (16 * graph.rank()).min(word.len() / 2);
        let mut pyramid = Buf::with_capacity(room)?;
        pyramid.extend_from_slice(word);
        pyramid.resize(room, L::NONE);
        pyramid.copy_within(..skip, word.len());
        let (letters, below) = (&mut pyramid[..], &mut cut[..]);
        let (mut len, mut read, mut end) = (0, skip, word.len() + skip);
        while !shadow.covers_all() {
            if end == room {
                return Ok(None);
            }
            let letter = letters[read];
            let moves = usize::from(!shadow.cast_if_covered(letter.generator()));
            (letters[len], letters[end]) = (letter, letter);
            below[letter.generator()] += moves as i64;
            (read, len, end) = (read + 1, len + 1 - moves, end + moves);
        }
        letters.copy_within(read..end, len);
        pyramid.truncate(word.len());
        let uncycled = word.len().checked_sub(read).map_or(0, |unread| len + unread);
        Ok(Some(Self { word: pyramid, cut, uncycled }))
    }

    /// Finds the cut by a search over generators, however many rounds away it is.
    fn by_search(
        graph: &Graph,
        word: &[L],
        counts: &[u32],
        apexes: impl Iterator<Item = usize>,
    ) -> Result<Self> {
        let mut cut = Buf::<i64>::zeroed(graph.rank())?;
        // The round and index of each generator's first letter above the cut.
        let mut firsts = Buf::<[u32; 2]>::zeroed(graph.rank())?;
        // A generator is reached at most one round after the one before it.
        let mut sizes = Buf::<u32>::zeroed(graph.rank() + 1)?;
        let mut climb = Climb::new(graph, word, counts, true)?;
        for apex in apexes {
            let source = (apex, Spot { round: 0, index: climb.indices(apex, 0)[0] });
            climb.run([source].into_iter(), |g, Spot { round, index }, later| {
                firsts[g] = [round, index];
                cut[g] = i64::from(round + 1) * i64::from(counts[g]) - later.len() as i64;
                sizes[round as usize] += later.len() as u32;
                sizes[round as usize + 1] += counts[g] - later.len() as u32;
            });
        }
        drop(climb);
        // One period from the cut on holds each letter once: in its generator's first round if it
        // is not before that generator's first letter, and in the next round if it is.
        let firsts = &firsts[..];
        let keyed = word.iter().enumerate().map(|(index, &letter)| {
            let [round, first] = firsts[letter.generator()];
            (round as usize + usize::from(index < first as usize), letter)
        });
        Ok(Self { word: Buckets::sort_counted(&sizes, keyed)?.items, cut, uncycled: 0 })
    }

    /// The *cyclic normal form* of each factor of a core, and the cut at which they start.
    ///
    /// With the largest generator as apex, every rotation of a pyramid's normal form is a normal
    /// form, and two factors are conjugate exactly when these words are rotations of one another
    /// (Crisp, Godelle and Wiest).
    #[inline]
    pub fn cyclic_forms(
        graph: &Graph,
        core: &Core<L>,
        factors: &Factors,
    ) -> Result<(Buckets<L>, Buf<i64>)> {
        if graph.is_free() {
            // Every rotation of the core is a normal form already.
            let word = Buf::collect(core.word.iter().copied())?;
            return Ok((factors.split(word)?, Buf::zeroed(graph.rank())?));
        }
        if Endless::fits(graph, &core.word) {
            return Self::by_reading(graph, core, factors);
        }
        // In a normal form, all that follows a letter of the largest generator lies above it. So a
        // pyramid that starts in the core's ordered tail starts with the rest of that tail.
        let tail = core.ordered_from.filter(|_| factors.count() == 1);
        let Self { mut word, cut, uncycled } =
            Self::new(graph, &core.word, &core.counts, factors.apexes(), tail.unwrap_or(0))?;
        kernel::order(graph, &mut word, tail.map_or(0, |_| uncycled))?;
        Ok((factors.split(word)?, cut))
    }

    /// The cyclic forms of a short core. In a normal form, a letter of the largest generator comes
    /// after all that does not lie above it. So the normal form of the endless core runs into the
    /// cyclic one by itself.
    fn by_reading(
        graph: &Graph,
        core: &Core<L>,
        factors: &Factors,
    ) -> Result<(Buckets<L>, Buf<i64>)> {
        let mut forms = factors.split(Buf::collect(core.word.iter().copied())?)?;
        let mut cut = Buf::zeroed(graph.rank())?;
        Endless::with(graph, &core.word, |endless| {
            for (k, generators) in factors.generators.iter().enumerate() {
                let mut next = endless.read(generators);
                let (mut letter, apex) = (next(), generators[generators.len() - 1] as usize);
                while letter.generator() != apex {
                    cut[letter.generator()] += 1;
                    letter = next();
                }
                for slot in forms.get_mut(k) {
                    *slot = std::mem::replace(&mut letter, next());
                }
            }
        });
        Ok((forms, cut))
    }
}
