//! The guard that keeps a look-back linear.
//!
//! Scans alone are quadratic: in cⁿaⁿ with a and c commuting, each a passes all n letters c. So they
//! may pass only `GRACE + read · (PER_LETTER + mean list length)` letters in all, where `read` counts
//! the letters taken so far. The budget is tested every few scans, and one scan passes at most the
//! whole word. So in a fixed group the scans take linear time, whether or not the budget lasts. If it
//! does not, the column kernel starts afresh, once, and that is linear too.
//!
//! The rate is about what the column kernel would spend on a letter, so a failed attempt at most
//! about doubles the time.

use crate::engine::graph::Graph;

/// Letters that may be passed in any word: about the cost of setting up the column kernel.
const GRACE: usize = 1024;
/// Letters that may be passed for each one read: about the column kernel's cost with empty lists.
const PER_LETTER: usize = 8;

/// Counts the letters that scans have passed.
pub(crate) struct Budget {
    passed: usize,
}

impl Budget {
    #[inline]
    pub fn new() -> Self {
        Self { passed: 0 }
    }

    #[inline]
    pub fn spend(&mut self, passed: usize) {
        self.passed += passed;
    }

    /// Whether the scans have passed too many letters, for `read` letters of input.
    #[inline]
    pub fn is_spent(&self, graph: &Graph, read: usize) -> bool {
        let free = GRACE.saturating_add(read.saturating_mul(PER_LETTER));
        self.passed > free && (self.passed - free) / (read + 1) >= graph.mean_list_len()
    }
}
