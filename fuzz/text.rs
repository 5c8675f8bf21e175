//! What the two fuzzers of text share.

use std::alloc::{GlobalAlloc, Layout, System};

use raag_core::text::Error;

/// A few bytes can spell a word of gigabytes. Refusing large blocks keeps each run quick, and
/// tests that the readers survive it.
struct Capped;

// SAFETY: each call fails, or is passed on to the system's allocator.
unsafe impl GlobalAlloc for Capped {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        let is_word = layout.align() == align_of::<i32>();
        if is_word && layout.size() > 1 << 18 {
            return std::ptr::null_mut();
        }
        // SAFETY: the caller's contract is the same.
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        // SAFETY: the caller's contract is the same.
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Capped = Capped;

/// The value read, or else nothing, after a check that the error points into the text.
pub fn checked<T>(text: &str, result: Result<T, Error>) -> Option<T> {
    let check = |error: &Error| {
        assert!(!error.to_string().is_empty());
        assert!(error.offset().is_none_or(|offset| text.is_char_boundary(offset)));
    };
    result.inspect_err(check).ok()
}
