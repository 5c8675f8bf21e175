//! The page's way in: it writes a question as JSON into the [`room`], calls [`ask`], and reads the
//! answer from there.

mod answer;
mod question;
mod shown;
mod slide;
mod slides;
mod spelling;
mod steps;

use std::cell::RefCell;

thread_local!(static ROOM: RefCell<Vec<u8>> = const { RefCell::new(Vec::new()) });

/// Makes the room this long, keeping what it holds, and says where it is.
#[unsafe(no_mangle)]
pub extern "C" fn room(length: usize) -> *mut u8 {
    ROOM.with_borrow_mut(|room| {
        room.resize(length, 0);
        room.as_mut_ptr()
    })
}

/// Replaces the question by its answer, and gives its length.
#[unsafe(no_mangle)]
pub extern "C" fn ask() -> usize {
    ROOM.with_borrow_mut(|room| {
        let question = serde_json::from_slice(room).unwrap_or_default();
        *room = answer::answer(&question).to_string().into_bytes();
        room.len()
    })
}
