//! An allocator that counts for each thread.

#![allow(unsafe_code, reason = "an allocator cannot be written without it")]
#![allow(dead_code, reason = "each test file uses its own part")]

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

#[derive(Clone, Copy, Default)]
pub struct Usage {
    pub held: isize,
    pub peak: isize,
    pub allocations: usize,
}

thread_local!(static USAGE: Cell<Usage> = const { Cell::new(Usage { held: 0, peak: 0, allocations: 0 }) });

struct Counting;

fn record(bytes: isize) {
    let Usage { held, peak, allocations } = USAGE.get();
    let (held, allocations) = (held + bytes, allocations + usize::from(bytes > 0));
    USAGE.set(Usage { held, peak: peak.max(held), allocations });
}

// SAFETY: every call is passed on to the system's allocator.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        record(layout.size() as isize);
        // SAFETY: the caller's contract is the same.
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        record(-(layout.size() as isize));
        // SAFETY: the caller's contract is the same.
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

pub fn usage(work: impl FnOnce()) -> Usage {
    USAGE.set(Usage::default());
    work();
    USAGE.get()
}
