//! The product of two normal forms, which differs from the two side by side only near where they meet.
//!
//! So take a window round that place, and find its normal form. Suppose that this starts as the window
//! does, in letters that together block every generator. Then no later letter can reach past them, and
//! what lies before the window stays. The same holds at its end. If not, try a wider window.

use crate::engine::alphabet::Checked;
use crate::engine::graph::{BlockedList, BlockedSet};
use crate::engine::letter::generator_of;
use crate::memory::buffer::try_vec;
use crate::{Error, Group, Place, Result};

impl Group {
    /// The normal form of the product of two words **that are normal forms**, such as any two answers.
    /// For other words it gives some word for their product.
    ///
    /// It takes linear time. Unless the group is a direct product or much cancels, that is about the time
    /// to copy them. It has the [errors of any word](Group#errors).
    ///
    /// ```
    /// let group = raag_core::Group::from_commuting(3, [(1, 3)])?;
    /// assert_eq!(group.product_of_normal_forms(&[2, 3, 2], &[-2, 1])?, [2, 1, 3]);
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn product_of_normal_forms(&self, w1: &[i32], w2: &[i32]) -> Result<Vec<i32>> {
        let mut middle = Vec::new();
        let [before, after] = self.product_in_parts(w1, w2, &mut middle)?;
        if before.is_empty() && after.is_empty() {
            return Ok(middle);
        }
        let mut product = try_vec(before.len() + middle.len() + after.len())?;
        [before, &middle, after].iter().for_each(|part| product.extend_from_slice(part));
        Ok(product)
    }

    /// [`product_of_normal_forms`](Self::product_of_normal_forms), for a caller that has its own place for the
    /// answer. Replaces the contents of `middle`, and gives the start of `w1` and the end of `w2` that go round it.
    ///
    /// ```
    /// let mut middle = Vec::new();
    /// let [start, end] = raag_core::Group::free(2)?.product_in_parts(&[1, 2], &[-2], &mut middle)?;
    /// assert_eq!([start, &middle, end].concat(), [1]);
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn product_in_parts<'w>(
        &self,
        w1: &'w [i32],
        w2: &'w [i32],
        middle: &mut Vec<i32>,
    ) -> Result<[&'w [i32]; 2]> {
        let words = [self.check(w1, Place::W1)?, self.check(w2, Place::W2)?];
        Error::check_length(w1.len() + w2.len(), Place::Product)?;
        if self.graph.is_free() && self.graph.orders.are_infinite() {
            let cancelled = w1.iter().rev().zip(w2).take_while(|&(x, y)| *x == -y).count();
            middle.clear();
            return Ok([&w1[..w1.len() - cancelled], &w2[cancelled..]]);
        }
        let mut reach = 32 + 2 * self.rank();
        // The windows that fail add up to less than the whole.
        // Above order 2, a window could start within a syllable.
        while !self.graph.orders.has_higher() && 4 * reach < w1.len().max(w2.len()) {
            let ((before, end), (start, after)) =
                (w1.split_at(w1.len().saturating_sub(reach)), w2.split_at(reach.min(w2.len())));
            self.normal_product(&[end, start].map(Checked::from_engine), middle)?;
            if (before.is_empty() || self.agree_on_a_wall(end.iter().zip(middle.iter()))?)
                && (after.is_empty()
                    || self.agree_on_a_wall(start.iter().rev().zip(middle.iter().rev()))?)
            {
                return Ok([before, after]);
            }
            reach *= 4;
        }
        self.normal_product(&words, middle).map(|()| [&[][..]; 2])
    }

    /// Whether the first pairs are equal letters that together block every generator.
    fn agree_on_a_wall<'w>(&self, pairs: impl Iterator<Item = (&'w i32, &'w i32)>) -> Result<bool> {
        let mut blocked = BlockedList::new(&self.graph, |_| true)?;
        Ok(pairs.take_while(|(old, new)| old == new).any(|(&letter, _)| {
            blocked.add_blocked_by(generator_of(letter) as usize, |_| ());
            blocked.is_full()
        }))
    }
}
