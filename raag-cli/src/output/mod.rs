//! All that the command writes: answers as text or JSON, remarks, progress and the help's overview.

mod answers;
mod errors;
mod help;
mod json;
mod progress;
mod remark;
mod stdout;

pub use answers::{Conjugator, Equality, WordList};
pub use errors::with_names;
pub use help::with_headings;
pub use progress::Progress;
pub use remark::remark;
pub use stdout::{Answer, Output, is_closed_pipe, name};
