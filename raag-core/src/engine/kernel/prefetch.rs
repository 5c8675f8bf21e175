//! In a large graph the kernels wait on memory, so they ask for it a few letters ahead.

#![allow(unsafe_code)]

/// From this rank on, the tables of the generators outgrow the nearest caches.
pub(super) const LARGE_RANK: usize = 4096;
/// How many letters ahead to ask.
pub(super) const AHEAD: usize = 16;

/// Asks for `items[index]` to be brought into the cache. The index may be out of bounds.
#[inline(always)]
pub(super) fn prefetch<T>(items: &[T], index: usize) {
    let address = items.as_ptr().wrapping_add(index);
    #[cfg(target_arch = "x86_64")]
    // SAFETY: every x86-64 CPU has SSE, and a prefetch never faults, whatever its address.
    unsafe {
        std::arch::x86_64::_mm_prefetch::<{ std::arch::x86_64::_MM_HINT_T0 }>(address.cast());
    }
    let _ = address;
}
