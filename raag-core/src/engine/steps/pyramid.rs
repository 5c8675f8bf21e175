//! Cycling each factor of a core to its pyramid.
//!
//! A *pyramid* is a cyclic permutation in which every letter lies above the first, which belongs to
//! a chosen generator, the *apex*. In the endless word uuu…, take one letter of the apex and all that
//! lies above it. A factor's generators are connected, so this holds all but finitely many letters.
//! Those left out lie before a cut, and the period that starts there is the pyramid.
//!
//! Take u = c b a, where only a and c commute, with apex a. The letters c b of the first copy and c
//! of the second are not above the first a. So the cut counts two c and one b, and the pyramid is
//! a b c.
//!
//! [`Pyramids::by_cycling`] finds this letter by letter. If the cut is far away it gives up, and
//! [`Pyramids::by_search`] jumps to each generator's first letter above the apex.

use super::{AboveSearch, Core, Factors, Position};
use crate::Result;
use crate::engine::graph::{BlockedSet, Graph};
use crate::engine::kernel;
use crate::engine::letter::Letter;
use crate::memory::buckets::Buckets;
use crate::memory::buffer::Buf;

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
    /// `counts` counts the letters of `word`, and `apexes` has one generator of each factor.
    ///
    /// Each pyramid starts at the first letter of its apex. A caller for whom any letter of the apex
    /// will do can ask to `skip` some letters, which are then cycled whatever they are. That is only
    /// a wish, which the search ignores.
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
        let mut blocked = L::Blocked::new(graph, |g| counts[g] > 0)?;
        apexes.for_each(|apex| blocked.insert(apex));
        let mut cut = Buf::<i64>::zeroed(graph.rank())?;
        word[..skip].iter().for_each(|letter| cut[letter.generator()] += 1);
        // The pyramid grows at the start of `letters`, and the rest waits from `read` to `end`. The
        // spare room at the end is the most letters that may move before the search is cheaper.
        let room = word.len() + skip + 64 + (16 * graph.rank()).min(word.len() / 2);
        let mut pyramid = Buf::with_capacity(room)?;
        pyramid.extend_from_slice(word);
        pyramid.resize(room, L::NONE);
        pyramid.copy_within(..skip, word.len());
        let (letters, below) = (&mut pyramid[..], &mut cut[..]);
        let (mut len, mut read, mut end) = (0, skip, word.len() + skip);
        while !blocked.is_full() {
            if end == room {
                return Ok(None);
            }
            let letter = letters[read];
            // A letter whose generator is not yet blocked lies above no apex. Each letter is written to
            // both places, and only one of the two ends advances.
            let moves = usize::from(!blocked.spread_from(letter.generator()));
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
        // The position of each generator's first letter above the cut.
        let mut firsts = Buf::<Position>::zeroed(graph.rank())?;
        // How many letters of the pyramid lie in each round. A generator is reached at most one
        // round after the one before it.
        let mut sizes = Buf::<u32>::zeroed(graph.rank() + 1)?;
        let mut search = AboveSearch::new(graph, word, counts, true)?;
        for apex in apexes {
            let start = Position { round: 0, index: search.indices(apex, 0)[0] };
            search.run([apex].into_iter(), start, |g, first, later| {
                // `later` are the letters of g from its first one above to the end of that copy.
                let round = first.round;
                firsts[g] = first;
                cut[g] = i64::from(round + 1) * i64::from(counts[g]) - later.len() as i64;
                sizes[round as usize] += later.len() as u32;
                sizes[round as usize + 1] += counts[g] - later.len() as u32;
            });
        }
        drop(search);
        // One period from the cut on holds each letter once: in its generator's first round if it
        // is not before that generator's first letter, and in the next round if it is.
        let firsts = &firsts[..];
        let keyed = word.iter().enumerate().map(|(index, &letter)| {
            let Position { round, index: first } = firsts[letter.generator()];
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
        if kernel::is_short(graph, &core.word) {
            return Self::by_reading(graph, core, factors);
        }
        Self::by_ordering(graph, core, factors)
    }

    /// The cyclic forms of any core: its pyramids, put in order.
    #[inline(never)]
    fn by_ordering(
        graph: &Graph,
        core: &Core<L>,
        factors: &Factors,
    ) -> Result<(Buckets<L>, Buf<i64>)> {
        // In a normal form, all that follows a letter of the largest generator lies above it. So a
        // pyramid that starts in the core's ordered tail starts with the rest of that tail.
        let tail_start = core.ordered_from.filter(|_| factors.count() == 1);
        let Self { mut word, cut, uncycled } =
            Self::new(graph, &core.word, &core.counts, factors.apexes(), tail_start.unwrap_or(0))?;
        kernel::order(graph, &mut word, tail_start.map_or(0, |_| uncycled))?;
        Ok((factors.split(word)?, cut))
    }

    /// The cyclic forms of a short core. In a normal form, a letter of the largest generator comes
    /// after all that does not lie above it. So the normal form of the endless core runs into the
    /// cyclic one by itself.
    #[inline]
    fn by_reading(
        graph: &Graph,
        core: &Core<L>,
        factors: &Factors,
    ) -> Result<(Buckets<L>, Buf<i64>)> {
        let mut forms = factors.split(Buf::collect(core.word.iter().copied())?)?;
        let mut cut = Buf::zeroed(graph.rank())?;
        kernel::read_from_apexes(graph, &core.word, &factors.generators, &mut forms, &mut cut);
        Ok((forms, cut))
    }
}
