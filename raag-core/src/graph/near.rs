//! A generator's list in the form that the kernels read.
//!
//! Most lists of a large graph are short, but their lengths vary, and a loop over one would end on
//! a branch that cannot be predicted. So the head of each list is kept at a fixed width.

use super::Graph;

const WIDTH: usize = 4;
/// Flags on the last entry of a head. A generator needs 20 bits.
const COMMUTING: u32 = 1 << 31;
const LONGER: u32 = 1 << 30;

/// The heads of a graph's lists. If `NARROW`, each list must have at most two partners, and they
/// must be noncommuting: the kernels then have less to do.
#[derive(Clone, Copy)]
pub(crate) struct Heads<'g, const NARROW: bool> {
    graph: &'g Graph,
    pub packed: &'g [[u32; WIDTH]],
}

/// One generator's list, padded with the generator itself.
#[derive(Clone, Copy)]
pub(crate) struct Near<'g, const NARROW: bool = false> {
    graph: &'g Graph,
    g: usize,
    head: [u32; WIDTH],
    flags: u32,
}

/// The head of the list of `g`.
#[inline]
pub(super) fn pack(g: usize, commuting: bool, list: &[u32]) -> [u32; WIDTH] {
    let mut head = std::array::from_fn(|i| list.get(i).copied().unwrap_or(g as u32));
    head[WIDTH - 1] |= u32::from(commuting) * COMMUTING + u32::from(list.len() > WIDTH) * LONGER;
    head
}

impl Graph {
    #[inline(always)]
    pub fn heads<const NARROW: bool>(&self) -> Heads<'_, NARROW> {
        debug_assert!(self.narrow || !NARROW);
        Heads { graph: self, packed: &self.heads }
    }

    #[inline(always)]
    pub fn near(&self, g: usize) -> Near<'_> {
        self.heads().near(g)
    }
}

impl<'g, const NARROW: bool> Heads<'g, NARROW> {
    #[inline(always)]
    pub fn near(self, g: usize) -> Near<'g, NARROW> {
        let [a, b, c, last] = self.packed[g];
        Near { graph: self.graph, g, head: [a, b, c, last & (LONGER - 1)], flags: last }
    }
}

impl<const NARROW: bool> Near<'_, NARROW> {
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
                for &h in &self.graph.list(self.g).1[WIDTH..] {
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
            self.graph.list(self.g).1.binary_search(&(h as u32)).is_ok()
        };
        (h == self.g) | (listed != self.is_commuting())
    }
}
