//! A progress bar that shows only on a terminal, and only once the work has proved long.

use std::io::{self, IsTerminal};
use std::sync::mpsc::{self, RecvTimeoutError, Sender};
use std::thread::{self, JoinHandle};
use std::time::Duration;

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};

const PATIENCE: Duration = Duration::from_millis(500);
const TICK: Duration = Duration::from_millis(100);

/// Clears its line when dropped.
pub struct Progress {
    pub bar: ProgressBar,
    painter: Option<(Sender<()>, JoinHandle<()>)>,
}

impl Progress {
    /// For one long call, after which the answer is written.
    pub fn waiting() -> Self {
        Self::new(io::stderr().is_terminal(), "{spinner} {elapsed}", None)
    }

    /// For work that writes as it goes, and counts in `unit`, an indicatif template. Answers that
    /// scroll on the terminal are their own sign of progress, and a bar would tear them.
    pub fn streaming(unit: &str, total: impl FnOnce() -> Option<u64>) -> Self {
        let visible = io::stderr().is_terminal() && !io::stdout().is_terminal();
        match visible.then(total).flatten() {
            None => Self::new(visible, &format!("{{spinner}} {unit}, {{elapsed}}"), None),
            total => {
                Self::new(visible, &format!("{{bar:30}} {{percent}}% {unit}, {{eta}} left"), total)
            }
        }
    }

    fn new(visible: bool, template: &str, total: Option<u64>) -> Self {
        let style = ProgressStyle::with_template(template).expect("the templates are fixed");
        let bar =
            ProgressBar::with_draw_target(total, ProgressDrawTarget::hidden()).with_style(style);
        let (stop, stopped) = mpsc::channel();
        let shared = bar.clone();
        let paint = move || {
            if stopped.recv_timeout(PATIENCE) == Err(RecvTimeoutError::Timeout) {
                shared.set_draw_target(ProgressDrawTarget::stderr());
                while stopped.recv_timeout(TICK) == Err(RecvTimeoutError::Timeout) {
                    shared.tick();
                }
                shared.finish_and_clear();
            }
        };
        let thread = visible.then(|| thread::Builder::new().spawn(paint).ok()).flatten();
        Self { bar, painter: thread.map(|thread| (stop, thread)) }
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        if let Some((stop, thread)) = self.painter.take() {
            drop(stop);
            let _ = thread.join();
        }
    }
}
