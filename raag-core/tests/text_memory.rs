//! Every allocation of the reader and the printer is failed in turn.
#![allow(unsafe_code, reason = "an allocator cannot be written without it")]

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::fmt::Debug;

use raag_core::text::{ErrorKind, Names, parse_presentation};

thread_local! {
    /// How many more allocations this thread is granted.
    static GRANTED: Cell<usize> = const { Cell::new(usize::MAX) };
}

struct Rationed;

// SAFETY: it passes every request to the system's allocator, or fails it.
unsafe impl GlobalAlloc for Rationed {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        if GRANTED.replace(GRANTED.get().saturating_sub(1)) == 0 {
            return std::ptr::null_mut();
        }
        // SAFETY: the caller's promises are passed on.
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        // SAFETY: the block came from the system's allocator.
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Rationed = Rationed;

/// An allocation that is not checked aborts the test.
fn survives<T: Debug, E: Debug>(call: impl Fn() -> Result<T, E>, is_memory: impl Fn(&E) -> bool) {
    let expected = format!("{:?}", call().unwrap());
    for granted in 0.. {
        GRANTED.set(granted);
        let result = call();
        GRANTED.set(usize::MAX);
        match result {
            Ok(answer) => return assert!(granted > 0 && format!("{answer:?}") == expected),
            Err(error) => assert!(is_memory(&error), "{error:?}"),
        }
    }
}

#[test]
fn running_out_of_memory_is_an_error() {
    let is_memory = |error: &raag_core::text::Error| error.kind() == ErrorKind::OutOfMemory;
    let declared: String = (1..100).map(|number| format!("x_{{{number}}} ")).collect();
    let names = Names::parse(&declared).unwrap();
    survives(|| Names::parse(&declared), is_memory);
    for piece in ["x1X2x₃^-3", "Comm(x1,(x2*x3)^20)^(x4)", "[1 .. 9]*[1,2]", "IdWord*(x1)"] {
        let text = format!("{piece}*").repeat(50) + "1";
        survives(|| names.parse_word(&text), is_memory);
    }
    survives(|| names.parse_word("[1,2,3]"), is_memory);
    let pairs = "((x1x2),(3,4))".repeat(50);
    survives(|| names.parse_pairs(&pairs), is_memory);
    let presentation = format!("<{declared}|{}>", "[x1,x2]=[x2,x3]=1,x1x4=x4x1,".repeat(20));
    survives(|| parse_presentation(&presentation), is_memory);
    for names in [names, Names::numbered(99).unwrap()] {
        for word in [vec![], (-99..0).collect()] {
            survives(|| names.format_word(&word), |error| *error == raag_core::Error::OutOfMemory);
        }
    }
}
