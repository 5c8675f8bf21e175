//! Scratch memory. Every allocation is fallible, and small blocks are reused by the thread's next
//! call, so short words allocate nothing once warm. Large blocks are freed when dropped.

use std::cell::Cell;
use std::collections::TryReserveError;
use std::ops::{Deref, DerefMut};

use crate::Result;

/// The size of each reused block.
const BLOCK_BYTES: usize = 2048;
/// The most blocks that a thread keeps of one element type.
const POOL_BLOCKS: usize = 16;

/// One thread's spare blocks of one element type.
pub(crate) struct Pool<T> {
    blocks: [Cell<Vec<T>>; POOL_BLOCKS],
    len: Cell<usize>,
}

/// An element type with a pool.
pub(crate) trait Pooled: Copy + Default + 'static {
    const BLOCK: usize = BLOCK_BYTES / size_of::<Self>();

    /// Runs `f` on this thread's pool, unless the thread is ending and has dropped it.
    fn with_pool<R>(f: impl FnOnce(&Pool<Self>) -> Option<R>) -> Option<R>;
}

impl<T> Pool<T> {
    pub const fn new() -> Self {
        Self { blocks: [const { Cell::new(Vec::new()) }; POOL_BLOCKS], len: Cell::new(0) }
    }
}

/// Gives each type a pool, so that a [`Buf`] can hold it.
macro_rules! pooled {
    ($($element:ty),*) => {$(
        impl $crate::memory::buffer::Pooled for $element {
            #[inline(always)]
            fn with_pool<R>(
                f: impl FnOnce(&$crate::memory::buffer::Pool<Self>) -> Option<R>,
            ) -> Option<R> {
                use $crate::memory::buffer::Pool;
                thread_local!(static POOL: Pool<$element> = const { Pool::new() });
                POOL.try_with(f).ok().flatten()
            }
        }
    )*};
}
pub(crate) use pooled;
pooled!(u8, i32, u32, u64, i64);

/// A scratch vector. Push only within the capacity asked for, or after `try_reserve`.
#[derive(Debug, Default, PartialEq, Eq)]
pub(crate) struct Buf<T: Pooled>(Vec<T>);

impl<T: Pooled> Buf<T> {
    #[inline(always)]
    pub fn with_capacity(capacity: usize) -> Result<Self> {
        if capacity <= T::BLOCK {
            let spare = T::with_pool(|pool| {
                let last = pool.len.get().wrapping_sub(1);
                let mut block = pool.blocks.get(last)?.take();
                pool.len.set(last);
                block.clear();
                Some(block)
            });
            if let Some(block) = spare {
                return Ok(Self(block));
            }
        }
        Self::allocate(capacity)
    }

    #[cold]
    fn allocate(capacity: usize) -> Result<Self> {
        try_vec(capacity.max(T::BLOCK)).map(Self)
    }

    #[inline(always)]
    pub fn filled(len: usize, value: T) -> Result<Self> {
        let mut buf = Self::with_capacity(len)?;
        buf.resize(len, value);
        Ok(buf)
    }

    #[inline(always)]
    pub fn zeroed(len: usize) -> Result<Self> {
        Self::filled(len, T::default())
    }

    #[inline(always)]
    pub fn collect(items: impl ExactSizeIterator<Item = T>) -> Result<Self> {
        let mut buf = Self::with_capacity(items.len())?;
        buf.extend(items);
        Ok(buf)
    }

    /// A copy with no spare capacity, to keep for long.
    pub fn compacted(&self) -> Result<Self> {
        try_copy(self).map(Self)
    }
}

impl<T: Pooled> Drop for Buf<T> {
    #[inline(always)]
    fn drop(&mut self) {
        if self.0.capacity() == T::BLOCK {
            T::with_pool(|pool| {
                let slot = pool.blocks.get(pool.len.get())?;
                // A slot past `len` holds an empty vector, which needs no dropping.
                std::mem::forget(slot.replace(std::mem::take(&mut self.0)));
                pool.len.set(pool.len.get() + 1);
                Some(())
            });
        }
    }
}

impl<T: Pooled> Deref for Buf<T> {
    type Target = Vec<T>;
    #[inline]
    fn deref(&self) -> &Vec<T> {
        &self.0
    }
}

impl<T: Pooled> DerefMut for Buf<T> {
    #[inline]
    fn deref_mut(&mut self) -> &mut Vec<T> {
        &mut self.0
    }
}

/// `Vec::with_capacity` that reports failure.
pub(crate) fn try_vec<T>(capacity: usize) -> Result<Vec<T>> {
    let mut vec = Vec::new();
    vec.try_reserve_exact(capacity)?;
    Ok(vec)
}

/// `to_vec` that reports failure.
pub(crate) fn try_copy<T: Copy>(items: &[T]) -> Result<Vec<T>> {
    let mut vec = try_vec(items.len())?;
    vec.extend_from_slice(items);
    Ok(vec)
}

/// `Vec::push` that reports failure.
#[inline]
pub(crate) fn try_push<T>(vec: &mut Vec<T>, item: T) -> Result<(), TryReserveError> {
    vec.try_reserve(1)?;
    vec.push(item);
    Ok(())
}
