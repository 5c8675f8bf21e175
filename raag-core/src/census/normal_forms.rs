//! Which letter may come next in a normal form, for the searches that list them.

use crate::Result;
use crate::engine::graph::Graph;
use crate::engine::letter::Letter;
use crate::memory::buffer::try_push;

/// Whether a normal form, given from its end, is still one when `code` follows it, if every order is infinite.
pub(super) fn can_follow(
    graph: &Graph,
    mut backwards: impl Iterator<Item = u32>,
    code: u32,
) -> bool {
    let row = graph.row(code.generator());
    let stop = backwards.find(|&other| other > code || row.blocks(other.generator()));
    stop.is_none_or(|other| row.blocks(other.generator()) && other != code.inverse())
}

/// What finite orders add to that: a syllable has a greatest length, and so may the whole word.
///
/// After a central generator only greater ones can come. So if the last generators are all central and of
/// finite order, a word that reaches them must soon end. Any other word can go on for ever.
#[derive(Debug)]
pub(super) struct Room {
    /// For each of those generators from the last, the most letters that the greater ones have.
    after: Vec<usize>,
}

impl Room {
    pub fn new(graph: &Graph) -> Result<Self> {
        let (mut after, mut letters) = (Vec::new(), 0_usize);
        for g in
            (0..graph.rank()).rev().take_while(|&g| graph.orders.of(g) > 0 && graph.is_central(g))
        {
            try_push(&mut after, letters)?;
            letters = letters.saturating_add(graph.orders.longest_run(g, false));
        }
        Ok(Self { after })
    }

    /// Whether a normal form, given from its end, can go on with `code` and then `more` letters.
    pub fn allows(
        &self,
        graph: &Graph,
        backwards: impl Iterator<Item = u32> + Clone,
        code: u32,
        more: usize,
    ) -> bool {
        let g = code.generator();
        if !can_follow(graph, backwards.clone(), code) {
            return false;
        }
        if graph.orders.of(g) == 0 {
            return true;
        }
        let run = 1 + backwards.take_while(|&other| other == code).count();
        let Some(spare) = graph.orders.longest_run(g, code.is_inverted()).checked_sub(run) else {
            return false;
        };
        self.after
            .get(graph.rank() - 1 - g)
            .is_none_or(|&after| more <= after.saturating_add(spare))
    }
}
