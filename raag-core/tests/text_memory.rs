//! Every allocation of the reader and the printer is failed in turn.
#![allow(unsafe_code, reason = "an allocator cannot be written without it")]

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::fmt::Debug;

use raag_core::text::{ErrorKind, NamedGroup, Names, parse_permutations, parse_presentation};

thread_local! {
    /// How many more allocations this thread is granted.
    static GRANTED: Cell<usize> = const { Cell::new(usize::MAX) };
    /// Blocks below this size are always granted.
    static SMALL: Cell<usize> = const { Cell::new(0) };
}

struct Rationed;

// SAFETY: it passes every request to the system's allocator, or fails it.
unsafe impl GlobalAlloc for Rationed {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        if layout.size() >= SMALL.get() && GRANTED.replace(GRANTED.get().saturating_sub(1)) == 0 {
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

/// Their notes and warnings are short strings, which do not grow with the input.
#[test]
fn graphs_and_lists_survive_the_failure_of_each_large_block() {
    SMALL.set(512);
    let is_memory = |error: &raag_core::text::Error| error.kind() == ErrorKind::OutOfMemory;
    let path = |edge: fn(i32) -> String| (1..200).map(edge).collect::<String>();
    let row = |a: i32| (0..40).map(|b| if (a - b).abs() == 1 { "1 " } else { "0 " }).collect();
    for text in [
        path(|v| format!("{v} {}\n", v + 1)),
        path(|v| format!("x{v}-x{},", v + 1)),
        format!("200 199\n{}", path(|v| format!("{v} {}\n", v + 1))),
        format!("p edge 200 199\n{}", path(|v| format!("e {v} {}\n", v + 1))),
        format!("source;target;weight\n{}", path(|v| format!("a{v};b{v};0,5\n"))),
        format!("graph {{ {} }}", path(|v| format!("\"room {v}\" -- {{ {v} x }};"))),
        format!("{{ {} }}", path(|v| format!("{v}: [{}],", v + 1))),
        path(|v| format!("{v}: {}\n", v + 1)),
        format!(
            "{{\"vertices\": [{}0], \"edges\": [{}]}}",
            path(|v| format!("{v},")),
            path(|v| format!("[0,{v}],"))
        ),
        (0..40).map(row).collect::<Vec<String>>().join("\n"),
        format!("g{}", "~".repeat(130)),
    ] {
        let read = || NamedGroup::from_graph(&text, &Default::default());
        survives(|| read().map(|named| (named.group.rank(), named.warnings.len())), is_memory);
    }
    let names = Names::parse(&path(|v| format!("x{v} "))).unwrap();
    let [words, map] = [path(|v| format!("x{v}^2,")), path(|v| format!("x{v} -> x1,"))];
    survives(|| names.parse_words(&words), is_memory);
    survives(|| names.parse_map(&map, None), is_memory);
    let cycles = path(|v| format!("({},{})", 2 * v, 2 * v + 1)) + ", ()";
    survives(|| parse_permutations(&cycles), is_memory);
}
