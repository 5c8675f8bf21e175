//! Generators and relators, read from a complex.
//!
//! Each edge outside the spanning tree gives a generator: go through the tree to its start, along
//! it, and back through the tree. Each square gives a relator.

use super::Subgroup;
use super::complex::{BASE, Complex, Vertex};
use super::letters::Code;
use crate::memory::buffer::{Buf, try_push};
use crate::memory::interrupt;
use crate::{Error, Group, Result, Words};

type Edge = (Vertex, Code, Vertex);

impl Subgroup {
    /// A presentation: the generators, in normal form, and the relators, as words in them.
    ///
    /// There is a generator for each edge of the complex outside its breadth-first spanning tree,
    /// and a relator for each square. So it depends on the subgroup alone, and is seldom minimal.
    ///
    /// # Errors
    /// [`Error::AnswerLimit`], [`Error::OutOfMemory`].
    /// [`Error::FiniteOrder`] if a generator has finite order.
    ///
    /// ```
    /// let subgroup = raag_core::Group::from_commuting(3, [(1, 3)])?.subgroup(&[[3], [1]])?;
    /// let (generators, relators) = subgroup.presentation()?;
    /// assert!(generators.iter().eq([[1], [3]]) && relators.iter().eq([[1, 2, -1, -2]]));
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn presentation(&self) -> Result<(Words, Words)> {
        self.group().require_infinite_orders("a subgroup's presentation")?;
        let complex = self.complex();
        let (edges, mut relators) = (outside_tree(complex)?, Words::new());
        for square in complex.squares() {
            let relator: Vec<_> =
                square.iter().filter_map(|&(v, x)| letter_of(complex, &edges, v, x)).collect();
            relators.push(&relator)?;
            interrupt::after(relator.len())?;
        }
        Ok((loops(self.group(), complex, &edges)?, relators))
    }

    /// A member as a word in the generators of the [`presentation`](Self::presentation), or `None`
    /// for a word outside. Takes time linear in the word and the complex.
    ///
    /// It fails with [`Error::FiniteOrder`] if a generator has finite order.
    ///
    /// ```
    /// let subgroup = raag_core::Group::free(3)?.subgroup(&[[3], [1]])?;
    /// assert_eq!(subgroup.rewrite(&[3, -1])?, Some(vec![2, -1]));
    /// assert_eq!(subgroup.rewrite(&[2])?, None);
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn rewrite(&self, word: &[i32]) -> Result<Option<Vec<i32>>> {
        self.group().require_infinite_orders("a subgroup's presentation")?;
        let (complex, word) = (self.complex(), self.group().normal_form(word)?);
        let (edges, mut rewritten, mut v) = (outside_tree(complex)?, Vec::new(), BASE);
        for letter in word {
            let Some((x, w)) =
                complex.letters.code(letter).and_then(|x| Some((x, complex.step(v, x)?)))
            else {
                return Ok(None);
            };
            letter_of(complex, &edges, v, x)
                .map_or(Ok(()), |letter| try_push(&mut rewritten, letter))?;
            v = w;
        }
        Ok((v == BASE).then_some(rewritten))
    }
}

/// In order.
fn outside_tree(complex: &Complex) -> Result<Vec<Edge>> {
    let mut edges = Vec::new();
    complex
        .edges()
        .filter(|&(v, x, w)| !complex.is_in_tree(v, x, w))
        .try_for_each(|edge| try_push(&mut edges, edge))?;
    Ok(edges)
}

/// The edge that x leads along from v, in the direction of its generator.
fn edge_at(complex: &Complex, v: Vertex, x: Code) -> Edge {
    let w = complex.step(v, x).expect("the letter leaves the vertex");
    if x.is_multiple_of(2) { (v, x, w) } else { (w, x ^ 1, v) }
}

/// The presentation's letter for leaving v by x, unless that stays in the tree.
fn letter_of(complex: &Complex, edges: &[Edge], v: Vertex, x: Code) -> Option<i32> {
    let generator = edges.binary_search(&edge_at(complex, v, x)).ok()? as i32 + 1;
    Some(if x.is_multiple_of(2) { generator } else { -generator })
}

/// Generators, without those that a square gives in terms of earlier ones.
pub(super) fn few_generators(group: &Group, complex: &Complex) -> Result<Words> {
    let index = |(v, x, _): Edge| complex.slot(v, x);
    let (mut is_known, mut needed, mut news) =
        (Buf::<u8>::zeroed(complex.slot_count())?, Vec::new(), Vec::new());
    let tree = complex.edges().filter(|&(v, x, w)| complex.is_in_tree(v, x, w));
    for edge in tree.chain(complex.edges()) {
        if is_known[index(edge)] == 1 {
            continue;
        }
        if !complex.is_in_tree(edge.0, edge.1, edge.2) {
            try_push(&mut needed, edge)?;
        }
        is_known[index(edge)] = 1;
        try_push(&mut news, edge)?;
        while let Some((v, x, _)) = news.pop() {
            interrupt::after(1 + complex.letters.partners(x).len())?;
            for square in complex.squares_at(v, x) {
                let mut unknown = square
                    .iter()
                    .map(|&(v, x)| edge_at(complex, v, x))
                    .filter(|&side| is_known[index(side)] == 0);
                if let (Some(side), None) = (unknown.next(), unknown.next()) {
                    is_known[index(side)] = 1;
                    try_push(&mut news, side)?;
                }
            }
        }
    }
    loops(group, complex, &needed)
}

/// The member that each edge gives.
fn loops(group: &Group, complex: &Complex, edges: &[Edge]) -> Result<Words> {
    let mut depths = Buf::<u64>::with_capacity(complex.vertex_count())?;
    for v in complex.vertices() {
        let depth = complex.parent(v).map_or(0, |(parent, _)| depths[complex.number(parent)] + 1);
        depths.push(depth);
    }
    let length = |&(v, _, w): &Edge| depths[complex.number(v)] + 1 + depths[complex.number(w)];
    Error::check_answer(edges.iter().map(length).sum(), "letters")?;
    let mut words = Words::new();
    for &(v, x, w) in edges {
        let there = complex.way_to(v)?;
        let member =
            group.multiply(&[&there, &[complex.letters.letter(x)], &complex.way_home(w)?])?;
        // An edge that closes the cycle of a generator of finite order may give the identity.
        if !member.is_empty() || group.graph.orders.are_infinite() {
            words.push(&member)?;
        }
    }
    Ok(words)
}
