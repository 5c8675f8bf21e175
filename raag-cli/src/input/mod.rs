//! Arguments and files, as people type and save them.
//!
//! `source` gives UTF-8, `lines` drops comments and undoes GAP's line breaks, and `text` remembers
//! where they stood. All grammars are the core's.

mod argument;
pub mod batches;
mod feed;
mod graphs;
mod lines;
mod minus;
mod source;
mod table;
mod text;
mod word_file;

pub use argument::{list, scalar, warned, word};
pub use graphs::for_each_graph;
pub use minus::protect_minus;
pub use source::Source;
pub use table::{Row, Table};
pub use word_file::Spelling;
