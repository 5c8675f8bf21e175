//! Stopping a long call.

use libc::c_void;

use crate::pointers::boxed;
use crate::status::*;

/// Sets a function that says whether this thread's call should stop, or removes it if check is NULL.
///
/// Folding, searches, powers of maps, counting, listing, sampling and classifying call check(data) about
/// once a millisecond, and only on this thread. If it says true they return RAAG_INTERRUPTED, with nothing
/// leaked and every handle usable. One pass over one word runs to its end.
///
/// check must return: no longjmp or exception may leave it. It should go on saying true until the host
/// has seen the status. It may call the library. This is the one function that keeps its arguments:
/// both must stay valid until the thread replaces them or ends.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_set_interrupt_check(
    check: Option<unsafe extern "C" fn(data: *mut c_void) -> bool>,
    data: *mut c_void,
) -> raag_status_t {
    guard(|| {
        // SAFETY: the caller keeps both valid, and they stay on this thread.
        let check = check.map(|check| boxed(move || unsafe { check(data) })).transpose()?;
        raag_core::set_interrupt_check(check.map(|check| check as raag_core::InterruptCheck));
        Ok(())
    })
}
