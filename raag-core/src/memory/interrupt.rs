//! Lets the host stop a long call.

use std::cell::Cell;

use crate::{Error, Result};

/// A function that says whether the call that is running should stop.
pub type InterruptCheck = Box<dyn Fn() -> bool>;

/// The check is asked after this many steps of work, which take about a millisecond.
pub(crate) const STEPS_BETWEEN_CHECKS: usize = 1 << 16;

thread_local! {
    static CHECK: Cell<Option<InterruptCheck>> = const { Cell::new(None) };
    static STEPS_SINCE_CHECK: Cell<usize> = const { Cell::new(0) };
}

/// Sets this thread's check, and gives the one before it.
///
/// Folding, searches, powers of maps, counting, listing, sampling and classifying call it about once a
/// millisecond, on the thread that called them. If it says true, they end with [`Error::Interrupted`],
/// and every value stays usable. One pass over one word runs to its end.
///
/// ```
/// use raag_core::{Error, Group, set_interrupt_check};
///
/// set_interrupt_check(Some(Box::new(|| true)));
/// assert_eq!(Group::free_abelian(2)?.subgroup(&[[1, 2]]), Err(Error::Interrupted));
/// set_interrupt_check(None);
/// # Ok::<(), Error>(())
/// ```
pub fn set_interrupt_check(check: Option<InterruptCheck>) -> Option<InterruptCheck> {
    CHECK.try_with(|current| current.replace(check)).ok().flatten()
}

/// Notes some steps of work, and asks the check if it is time.
#[inline]
pub(crate) fn after(steps: usize) -> Result<()> {
    let steps = STEPS_SINCE_CHECK.get().saturating_add(steps);
    STEPS_SINCE_CHECK.set(steps);
    if steps < STEPS_BETWEEN_CHECKS { Ok(()) } else { now() }
}

/// Asks the check.
#[cold]
pub(crate) fn now() -> Result<()> {
    STEPS_SINCE_CHECK.set(0);
    // The check may call the library, or set another check, so it is out of its cell while it runs.
    let Some(check) = set_interrupt_check(None) else { return Ok(()) };
    let stops = check();
    if let Some(newer) = set_interrupt_check(Some(check)) {
        set_interrupt_check(Some(newer));
    }
    if stops { Err(Error::Interrupted) } else { Ok(()) }
}
