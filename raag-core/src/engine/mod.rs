//! The algorithm on encoded words. From the top: [`alphabet`] encodes a call's words, [`steps`] are
//! the paper's steps, [`kernel`] reduces and orders words, and [`graph`] says what commutes.
//!
//! Two terms are used throughout. A generator *blocks* itself and each generator that it does not
//! commute with. In a word, a letter lies *above* an earlier one if a chain of letters, each
//! blocking the next, leads from the earlier one to it; no swapping can then bring it first.

pub(crate) mod alphabet;
pub(crate) mod graph;
pub(crate) mod kernel;
pub(crate) mod letter;
pub(crate) mod reduce;
pub(crate) mod steps;
mod support;
