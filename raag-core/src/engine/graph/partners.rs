//! A generator's list in the form that the kernels read.
//!
//! Most lists of a large graph are short, but their lengths vary, and a loop over one would end on
//! a branch that cannot be predicted. So the head of each list is kept at a fixed width.

use super::Graph;
use crate::memory::buffer::pooled;

const WIDTH: usize = 4;
/// The flag for a list of commuting partners.
const COMMUTING: u32 = 1 << 31;
/// The flag for a list that goes on past its head.
const LONGER: u32 = 1 << 30;

/// The first four partners of a generator, padded with the generator itself. A generator needs 20
/// bits, so the last entry has room for the flags:
///
/// ```text
/// | partner | partner | partner | COMMUTING LONGER partner |
/// ```
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub(crate) struct Head([u32; WIDTH]);
pooled!(Head);

impl Head {
    #[inline]
    pub(super) fn new(g: usize, commuting: bool, list: &[u32]) -> Self {
        let mut head = std::array::from_fn(|i| list.get(i).copied().unwrap_or(g as u32));
        head[WIDTH - 1] |=
            u32::from(commuting) * COMMUTING + u32::from(list.len() > WIDTH) * LONGER;
        Self(head)
    }

    #[inline]
    pub(super) fn is_commuting(self) -> bool {
        self.0[WIDTH - 1] & COMMUTING != 0
    }
}

/// The partners of every generator. If `NARROW`, each list must have at most two partners, and they
/// must be noncommuting: the kernels then have less to do.
#[derive(Clone, Copy)]
pub(crate) struct PartnerTable<'g, const NARROW: bool> {
    graph: &'g Graph,
    pub heads: &'g [Head],
}

/// One generator's list of partners.
#[derive(Clone, Copy)]
pub(crate) struct Partners<'g, const NARROW: bool = false> {
    graph: &'g Graph,
    g: usize,
    head: [u32; WIDTH],
    flags: u32,
}

impl Graph {
    #[inline(always)]
    pub fn partner_table<const NARROW: bool>(&self) -> PartnerTable<'_, NARROW> {
        debug_assert!(self.narrow || !NARROW);
        PartnerTable { graph: self, heads: &self.heads }
    }

    #[inline(always)]
    pub fn partners(&self, g: usize) -> Partners<'_> {
        self.partner_table().of(g)
    }
}

impl<'g, const NARROW: bool> PartnerTable<'g, NARROW> {
    #[inline(always)]
    pub fn of(self, g: usize) -> Partners<'g, NARROW> {
        let Head([a, b, c, last]) = self.heads[g];
        Partners { graph: self.graph, g, head: [a, b, c, last & (LONGER - 1)], flags: last }
    }
}

impl<const NARROW: bool> Partners<'_, NARROW> {
    /// Whether the list is of commuting partners.
    #[inline(always)]
    pub fn is_commuting(self) -> bool {
        !NARROW && self.flags & COMMUTING != 0
    }

    /// Visits each partner once, and the generator itself up to four times.
    #[inline(always)]
    pub fn each(self, mut visit: impl FnMut(usize)) {
        let [a, b, c, d] = self.head.map(|h| h as usize);
        visit(a);
        visit(b);
        if !NARROW {
            visit(c);
            visit(d);
            if self.flags & LONGER != 0 {
                for &h in &self.graph.listed(self.g)[WIDTH..] {
                    visit(h as usize);
                }
            }
        }
    }

    #[inline(always)]
    pub fn blocks(self, h: usize) -> bool {
        let listed = if self.flags & LONGER == 0 {
            self.head.iter().fold(false, |found, &listed| found | (listed as usize == h))
        } else {
            self.graph.listed(self.g).binary_search(&(h as u32)).is_ok()
        };
        (h == self.g) | (listed != self.is_commuting())
    }
}
