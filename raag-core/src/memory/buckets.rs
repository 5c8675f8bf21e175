//! A stable counting sort.

use std::ops::Range;

use crate::Result;
use crate::memory::buffer::{Buf, Pooled};

/// Fewer than 2³² items, grouped by key and in their first order within each group.
pub(crate) struct Buckets<T: Pooled> {
    pub items: Buf<T>,
    /// Bucket `k` runs from `bounds[k]` to `bounds[k + 1]`. Empty for a single bucket.
    bounds: Buf<u32>,
}

impl<T: Pooled> Buckets<T> {
    /// Sorts `(key, item)` pairs whose keys are below `count`.
    #[inline]
    pub fn sort(count: usize, keyed: impl Iterator<Item = (usize, T)> + Clone) -> Result<Self> {
        let mut bounds = Buf::<u32>::zeroed(count + 1)?;
        let sizes = &mut bounds[1..];
        keyed.clone().for_each(|(key, _)| sizes[key] += 1);
        Self::scatter(bounds, keyed)
    }

    /// The same, when the size of each bucket is known.
    #[inline]
    pub fn sort_counted(sizes: &[u32], keyed: impl Iterator<Item = (usize, T)>) -> Result<Self> {
        let mut bounds = Buf::zeroed(sizes.len() + 1)?;
        bounds[1..].copy_from_slice(sizes);
        Self::scatter(bounds, keyed)
    }

    /// `bounds` holds 0, and then the size of each bucket.
    #[inline]
    fn scatter(mut bounds: Buf<u32>, keyed: impl Iterator<Item = (usize, T)>) -> Result<Self> {
        let next = &mut bounds[1..];
        let mut total = 0;
        for slot in next.iter_mut() {
            total += std::mem::replace(slot, total);
        }
        let mut items = Buf::zeroed(total as usize)?;
        let sorted = &mut items[..];
        keyed.for_each(|(key, item)| {
            sorted[next[key] as usize] = item;
            next[key] += 1;
        });
        Ok(Self { items, bounds })
    }

    /// All the items in one bucket.
    #[inline]
    pub fn single(items: Buf<T>) -> Self {
        Self { items, bounds: Buf::default() }
    }

    /// The number of buckets.
    #[inline]
    pub fn count(&self) -> usize {
        self.bounds.len().checked_sub(1).unwrap_or(1)
    }

    #[inline]
    fn range(&self, key: usize) -> Range<usize> {
        if self.bounds.is_empty() {
            return 0..self.items.len();
        }
        self.bounds[key] as usize..self.bounds[key + 1] as usize
    }

    #[inline]
    pub fn get(&self, key: usize) -> &[T] {
        &self.items[self.range(key)]
    }

    #[inline]
    pub fn get_mut(&mut self, key: usize) -> &mut [T] {
        let range = self.range(key);
        &mut self.items[range]
    }

    #[inline]
    pub fn iter(&self) -> impl Iterator<Item = &[T]> + Clone {
        (0..self.count()).map(|key| self.get(key))
    }
}
