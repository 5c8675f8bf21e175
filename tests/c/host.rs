//! A Rust program that uses the C library. Its own panic must still reach its own hook.

use std::{panic, ptr};

unsafe extern "C" {
    fn raag_rank(group: *const u8, rank: *mut usize) -> i32;
}

fn main() {
    panic::set_hook(Box::new(|_| println!("the host's hook")));
    // SAFETY: the library refuses NULL.
    assert_eq!(unsafe { raag_rank(ptr::null(), ptr::null_mut()) }, 2);
    assert!(panic::catch_unwind(|| panic!()).is_err());
}
