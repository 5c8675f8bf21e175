//! Lets Ctrl-C, or any other signal whose handler raises, stop a long call.

use std::cell::{Cell, RefCell};
use std::time::{Duration, Instant};

use pyo3::prelude::*;
use raag_core::set_interrupt_check;

/// Running the handlers takes the GIL, for which this thread may have to wait. So it is done seldom.
const BETWEEN_LOOKS: Duration = Duration::from_millis(50);

thread_local! {
    /// When the running call looks next. A call that the core never asks about reads no clock.
    static NEXT_LOOK: Cell<Option<Instant>> = const { Cell::new(None) };
    static RAISED: RefCell<Option<PyErr>> = const { RefCell::new(None) };
}

/// Runs `work`, which the core stops if a signal's handler raises. That exception is then the error.
pub fn watching<T>(work: impl FnOnce() -> T) -> PyResult<T> {
    NEXT_LOOK.set(None);
    let outer = set_interrupt_check(Some(Box::new(handler_has_raised)));
    let answer = work();
    set_interrupt_check(outer);
    RAISED.take().map_or(Ok(answer), Err)
}

fn handler_has_raised() -> bool {
    let is_due = NEXT_LOOK.get().map(|time| time <= Instant::now());
    if is_due == Some(true) && RAISED.with_borrow(Option::is_none) {
        RAISED.set(Python::try_attach(|py| py.check_signals().err()).flatten());
    }
    if is_due != Some(false) {
        NEXT_LOOK.set(Some(Instant::now() + BETWEEN_LOOKS));
    }
    RAISED.with_borrow(Option::is_some)
}
