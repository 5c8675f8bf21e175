//! The top of each column of a piling that is being built.

use crate::engine::graph::{Graph, PartnerTable};
use crate::engine::kernel::prefetch::{AHEAD, prefetch};
use crate::engine::letter::Letter;

/// The top of one column.
#[derive(Clone, Copy, Default)]
#[repr(C)]
pub(super) struct Top<T> {
    /// The number of zero beads above the column's top letter.
    pub zeros: u32,
    /// What the caller keeps for the column: piling keeps its top letter, and laying out its next entry.
    pub tag: T,
}

/// The tops of all columns.
///
/// A letter whose generator lists commuting partners adds a zero to all columns at once, by ticking
/// the clock, and then takes it back from those of the list.
pub(super) struct Tops<'a, T, const NARROW: bool> {
    pub table: PartnerTable<'a, NARROW>,
    pub clock: u32,
    /// Here `zeros` is stored less the clock, modulo 2³².
    pub columns: &'a mut [Top<T>],
}

impl<'a, T: Copy, const NARROW: bool> Tops<'a, T, NARROW> {
    #[inline(always)]
    pub fn new(graph: &'a Graph, columns: &'a mut [Top<T>]) -> Self {
        let table = graph.partner_table();
        Self { table, clock: 0, columns: &mut columns[..table.heads.len()] }
    }

    #[inline(always)]
    pub fn get(&self, g: usize) -> Top<T> {
        let Top { zeros, tag } = self.columns[g];
        Top { zeros: zeros.wrapping_add(self.clock), tag }
    }

    /// Adds (1) or removes (-1) the zero beads of a letter of `g`, and then sets its own column.
    #[inline(always)]
    pub fn update(&mut self, g: usize, mut step: i32, own: Top<T>) {
        let partners = self.table.of(g);
        if partners.is_commuting() {
            self.clock = self.clock.wrapping_add_signed(step);
            step = -step;
        }
        partners.each(|h| self.columns[h].zeros = self.columns[h].zeros.wrapping_add_signed(step));
        self.columns[g] = Top { zeros: own.zeros.wrapping_sub(self.clock), ..own };
    }

    /// Asks for the memory that the letters some way after `index` will need. Returns the tag
    /// of a column that is wanted soon, so that the caller can ask for its own.
    #[inline(always)]
    pub fn look_ahead<L: Letter>(&self, word: &[L], index: usize) -> Option<T> {
        let &[soon, .., later] = word.get(index + AHEAD..=index + 2 * AHEAD)? else { return None };
        prefetch(self.table.heads, later.generator());
        prefetch(self.columns, later.generator());
        self.table.of(soon.generator()).each(|h| prefetch(self.columns, h));
        Some(self.columns[soon.generator()].tag)
    }
}
