//! The column kernel: the paper's piling, with each run of zero beads kept as one number. It is
//! linear on all input, and a letter costs the length of its generator's list of partners.
//!
//! # The plain method
//!
//! There is one column of beads for each generator.
//!
//! - **Piling** reduces a word. If a letter's column has its inverse on top, remove that bead, and a
//!   zero from the top of each other column that the letter blocks. If not, add the letter's bead to
//!   its column, and a zero to each of those.
//! - **Reading off** orders a reduced word. Take the first column whose bottom bead is a letter. Write
//!   that letter, and remove its bead and a zero from the bottom of each other column that it blocks.
//!
//! Of a, b and c, let only a and c commute. Then c a b gives the columns below, bottom first. The
//! columns a and c both start with a letter, and a is first, so reading off gives a c b.
//!
//! ```text
//! a:  +  0
//! b:  0  0  +
//! c:  +  0
//! ```
//!
//! # The tricks
//!
//! 1. Zeros are never stored, only counted: [`tops`] has those above each column's top letter.
//! 2. A generator that blocks most others lists those that it commutes with. Its letter then
//!    moves a *clock* that counts for every column, and corrects the few on its list. If a lists c,
//!    then a letter a adds 1 to the clock and takes 1 from column c: b gains a zero, and c none.
//! 3. [`pile`] leaves the letters where they are in the word, and marks those that cancel.
//! 4. [`read_off`] keeps the columns that start with a letter in a [`min_set`]. A tick of the clock can
//!    uncover a column that is on no list, and the [`wheel`] finds those.
//! 5. Each loop is compiled apart for `NARROW` graphs, whose lists have at most two partners, and for
//!    `LARGE` ones, where it asks for memory some letters ahead.

mod min_set;
mod pile;
mod read_off;
mod syllables;
mod tops;
mod wheel;

pub(super) use pile::{peel, reduce};
pub(super) use read_off::order;
pub(crate) use syllables::reduce as reduce_syllables;

/// Calls the version of a loop that suits the graph, its first argument.
macro_rules! specialised {
    ($function:ident::<$letter:ty>($graph:expr, $($argument:expr),*)) => {
        match ($graph.narrow, $graph.rank() >= $crate::engine::kernel::prefetch::LARGE_RANK) {
            (true, true) => $function::<$letter, true, true>($graph, $($argument),*),
            (true, false) => $function::<$letter, true, false>($graph, $($argument),*),
            (false, true) => $function::<$letter, false, true>($graph, $($argument),*),
            (false, false) => $function::<$letter, false, false>($graph, $($argument),*),
        }
    };
}
use specialised;
