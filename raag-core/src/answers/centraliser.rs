//! Centralisers, by Servatius's theorem.

use crate::engine::alphabet::{Alphabet, Checked, narrowest};
use crate::engine::graph::{Graph, Sense};
use crate::engine::kernel;
use crate::engine::letter::{Letter, counts, generator_of, inverse, signed};
use crate::engine::steps::{AboveSearch, Core, Factors, Position};
use crate::memory::buffer::{Buf, try_push, try_vec};
use crate::{Error, Group, MAX_LENGTH, Place, Result, Words};

impl Group {
    /// Generators of the word's centraliser, in normal form (Servatius, 1989).
    ///
    /// With w = c·u·c⁻¹ cyclically reduced to its core u, they are c·r·c⁻¹ for the root r of each
    /// factor of u, in order, and then c·g·c⁻¹ for each generator g, in order, that is outside the
    /// support of u and commutes with all of it. If w1 = x⁻¹·w2·x, the other solutions are z·x for
    /// z in the centraliser of w2.
    ///
    /// Takes time linear in the word and the answer.
    ///
    /// # Errors
    /// [Those of any word](Group#errors), and [`Error::AnswerLimit`] on the total length.
    ///
    /// ```
    /// let group = raag_core::Group::from_commuting(3, [(1, 3)])?;
    /// let generators = group.centraliser(&[2, 1, 1, -2])?;
    /// assert!(generators.iter().eq([[2, 1, -2], [2, 3, -2]]));
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    #[doc(alias = "centralizer")]
    pub fn centraliser(&self, word: &[i32]) -> Result<Words> {
        let (wrapper, middles) = self.centraliser_of_core(self.check(word, Place::Word)?)?;
        self.wrap_each(&wrapper, middles)
    }

    /// The normal form of c·m·c⁻¹ for each normal form m, where c is the reduced `wrapper`.
    pub(crate) fn wrap_each(&self, wrapper: &[i32], middles: Words) -> Result<Words> {
        if wrapper.is_empty() {
            return Ok(middles);
        }
        let words = [wrapper, middles.letters()].map(Checked::from_engine);
        let alphabet = Alphabet::new(&self.graph, &words)?;
        let tail = Buf::collect(inverse(&alphabet.encode::<u32>(&words[..1])?))?;
        let mut tails = Tails::new(&alphabet, &tail)?;
        let most = (2 * tail.len() as u64).saturating_mul(middles.len() as u64);
        if most.saturating_add(middles.letters().len() as u64) > MAX_LENGTH as u64 {
            middles.iter().try_fold(0, |total, middle| {
                let total = total + (2 * tails.search(middle) + middle.len()) as u64;
                Error::check_answer(total, "letters").map(|()| total)
            })?;
        }
        let (mut generators, mut word) = (Words::new(), Vec::new());
        for middle in middles.iter() {
            let above = tails.above(middle)?;
            word.clear();
            word.try_reserve(2 * above.len() + middle.len())?;
            word.extend(inverse(&above).map(|letter| alphabet.decode(letter)));
            word.extend_from_slice(middle);
            word.extend(above.iter().map(|&letter| alphabet.decode(letter)));
            generators.push(&self.multiply(&[&word])?)?;
        }
        Ok(generators)
    }

    /// For w = c·u·c⁻¹: c, and generators of the centraliser of u in normal form.
    pub(crate) fn centraliser_of_core(&self, word: Checked<'_>) -> Result<(Vec<i32>, Words)> {
        let alphabet = &Alphabet::new(&self.graph, &[word])?;
        narrowest!(centraliser_of_core(alphabet, &self.graph, word))
    }
}

fn centraliser_of_core<L: Letter>(
    alphabet: &Alphabet<'_>,
    whole: &Graph,
    word: Checked<'_>,
) -> Result<(Vec<i32>, Words)> {
    let graph = alphabet.graph();
    let core = Core::<L>::new(graph, alphabet.encode(&[word])?)?;
    let factors = Factors::new::<L>(graph, &core.counts)?;
    let mut roots = core.roots(graph, &factors)?;
    kernel::order(graph, &mut roots, 0)?;
    Ok((alphabet.decoded(&core.wrapper)?, middles(alphabet, whole, &factors, roots)?))
}

/// Generators of the centraliser of a core: each of its `roots`, spelt as it is there, and its link.
pub(super) fn middles<L: Letter>(
    alphabet: &Alphabet<'_>,
    whole: &Graph,
    factors: &Factors,
    roots: Buf<L>,
) -> Result<Words> {
    let (mut middles, mut decoded) = (Words::new(), Vec::new());
    for root in factors.split(roots)?.iter() {
        alphabet.decode_into(root, &mut decoded)?;
        middles.push(&decoded)?;
    }
    let in_group = |&g: &u32| generator_of(alphabet.decode(u32::new(g as usize, false)));
    for g in link(whole, &Buf::collect(factors.generators.items.iter().map(in_group))?)? {
        middles.push(&[signed(g, false)])?;
    }
    Ok(middles)
}

/// The generators outside `support` that commute with all of it, in order.
pub(crate) fn link(graph: &Graph, support: &[u32]) -> Result<Vec<u32>> {
    let lists = support.iter().map(|&g| (g as usize, graph.list(g as usize)));
    let mut link = Vec::new();
    if let Some((_, (_, list))) = lists.clone().find(|(_, (sense, _))| *sense == Sense::Commuting) {
        link.try_reserve_exact(list.len())?;
        link.extend_from_slice(list);
        lists.for_each(|(g, _)| link.retain(|&h| !graph.row(g).blocks(h as usize)));
    } else {
        // The lists name all that is left out, so the rank is at most their size plus the answer's.
        let mut blocked = Buf::<u8>::zeroed(graph.rank())?;
        for (g, (_, list)) in lists {
            blocked[g] = 1;
            list.iter().for_each(|&h| blocked[h as usize] = 1);
        }
        for g in (0..graph.rank()).filter(|&g| blocked[g] == 0) {
            try_push(&mut link, g as u32)?;
        }
    }
    Ok(link)
}

/// Finds the letters of c⁻¹ that lie above r in r·c⁻¹, without reading the others. Those cancel in
/// c·r·c⁻¹, and there may be far more of them than the answer has letters.
struct Tails<'a> {
    alphabet: &'a Alphabet<'a>,
    tail: &'a [u32],
    search: AboveSearch<'a, u32>,
    /// Each generator that the last search reached, with the index of its first letter above.
    reached: Vec<(usize, u32)>,
}

impl<'a> Tails<'a> {
    fn new(alphabet: &'a Alphabet<'a>, tail: &'a [u32]) -> Result<Self> {
        let graph = alphabet.graph();
        let search = AboveSearch::new(graph, tail, &counts(graph.rank(), tail)?, false)?;
        Ok(Self { alphabet, tail, search, reached: try_vec(graph.rank())? })
    }

    /// The number of letters above `middle`.
    fn search(&mut self, middle: &[i32]) -> usize {
        self.reached.clear();
        let start = Position { round: 0, index: 0 };
        let sources = middle.iter().map(|&x| self.alphabet.place(generator_of(x)));
        self.search
            .run(sources.clone(), start, |g, position, _| self.reached.push((g, position.index)));
        self.search.undo(sources);
        self.columns().map(<[u32]>::len).sum()
    }

    fn columns(&self) -> impl Iterator<Item = &[u32]> {
        self.reached.iter().map(|&(g, from)| self.search.indices(g, from))
    }

    /// The letters above `middle`, in order.
    fn above(&mut self, middle: &[i32]) -> Result<Buf<u32>> {
        let count = self.search(middle);
        // Sorting costs less than 32 steps a letter, so either way the time is linear in `count`.
        if count < self.tail.len() / 32 {
            let mut indices = Buf::with_capacity(count)?;
            self.columns().for_each(|column| indices.extend_from_slice(column));
            indices.sort_unstable();
            Buf::collect(indices.iter().map(|&index| self.tail[index as usize]))
        } else {
            let mut letters = Buf::filled(self.tail.len(), u32::NONE)?;
            self.columns().flatten().for_each(|&i| letters[i as usize] = self.tail[i as usize]);
            letters.retain(|&letter| letter != u32::NONE);
            Ok(letters)
        }
    }
}
