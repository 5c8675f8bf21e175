//! What can go wrong with groups, words, pilings, batches, maps and subgroups.

use std::collections::TryReserveError;
use std::fmt;

use crate::{MAX_LENGTH, MAX_RANK};

/// A result whose error is this crate's [`Error`].
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// Which of a call's words an [`Error`] speaks of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Place {
    /// The call's only word.
    Word,
    /// The first of two words.
    W1,
    /// The second of two words.
    W2,
    /// The word of a batch with this index, counted from 0.
    Batch(usize),
    /// A product that the call would have to reduce.
    Product,
    /// The word with this index, counted from 0, in the list that the parameter of this name holds.
    Item(usize, &'static str),
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Word => f.write_str("the word"),
            Self::W1 => f.write_str("w1"),
            Self::W2 => f.write_str("w2"),
            Self::Batch(index) => write!(f, "word {index} of the batch"),
            Self::Item(index, list) => write!(f, "word {index} of {list}"),
            Self::Product => f.write_str("the product before cancellation"),
        }
    }
}

/// Why a call gave no answer. Indices count from 0, generators and columns from 1.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each message explains its fields")]
pub enum Error {
    /// A letter is 0, or neither a generator nor the inverse of one.
    #[error("letter {letter} at index {index} of {place} is outside a group of rank {rank}{}", zero_hint(*letter))]
    #[non_exhaustive]
    Letter { letter: i32, index: usize, place: Place, rank: usize },

    /// A generator given on its own is not one of the group's.
    #[error("generator {generator} is outside a group of rank {rank}{}", zero_hint(*generator))]
    #[non_exhaustive]
    Generator { generator: i32, rank: usize },

    /// A pair names a generator that the group lacks.
    #[error("pair ({}, {}) at index {index} has {letter}, which is outside a group of rank {rank}{}", pair.0, pair.1, zero_hint(*letter))]
    #[non_exhaustive]
    Pair { pair: (i32, i32), letter: i32, index: usize, rank: usize },

    /// A non-commuting pair holds one generator twice.
    #[error("noncommuting pair ({}, {}) at index {index} is impossible: a generator commutes with itself", pair.0, pair.1)]
    #[non_exhaustive]
    SelfPair { pair: (i32, i32), index: usize },

    /// A relator is no commutator of two generators, and no power of one.
    #[error("the relator at index {index} {reason}")]
    #[non_exhaustive]
    Relator { index: usize, reason: &'static str },

    /// There is not one order for each generator.
    #[error("a group of rank {rank} needs {rank} orders, one for each generator, not {orders}")]
    #[non_exhaustive]
    OrderCount { orders: usize, rank: usize },

    /// An order is 1 or negative.
    #[error(
        "generator {generator} cannot have order {order}: an order is at least 2, or 0 for infinite"
    )]
    #[non_exhaustive]
    Order { generator: i32, order: i32 },

    /// A generator is given a second order.
    #[error("generator {generator} is given the order {order}, but has order {known} already")]
    #[non_exhaustive]
    OrderClash { generator: i32, order: i32, known: i32 },

    /// The operation is only for groups whose generators all have infinite order.
    #[error(
        "{task} needs every generator to have infinite order, but generator {generator} has order {order}"
    )]
    #[non_exhaustive]
    FiniteOrder { task: &'static str, generator: i32, order: i32 },

    /// The rank is past [`MAX_RANK`].
    #[error("rank {rank} is past the limit of {MAX_RANK}")]
    #[non_exhaustive]
    RankLimit { rank: usize },

    /// A word is longer than [`MAX_LENGTH`].
    #[error("{place} has {length} letters, past the limit of {MAX_LENGTH}")]
    #[non_exhaustive]
    LengthLimit { length: usize, place: Place },

    /// The answer would hold more than [`MAX_LENGTH`] letters, beads or pairs.
    #[error("the answer has at least {size} {unit}, past the limit of {MAX_LENGTH}")]
    #[non_exhaustive]
    AnswerLimit { size: u64, unit: &'static str },

    /// A growth count is past its limits on rank and length.
    #[error("counting to length {length} at rank {rank} is past the limit: {limit}")]
    #[non_exhaustive]
    GrowthLimit { rank: usize, length: usize, limit: String },

    /// The table for drawing an element uniformly would be too large.
    #[error(
        "drawing an element uniformly at rank {rank} is past the limit: this group needs a table of over {limit} entries"
    )]
    #[non_exhaustive]
    RandomLimit { rank: usize, limit: usize },

    /// An element was asked of a finite group that is longer than all of them.
    #[error("the {} group has no element of length {length}", if *rank == 0 { "trivial" } else { "finite" })]
    #[non_exhaustive]
    NoElement { length: usize, rank: usize },

    /// A subgroup's index is finite, but too large to give.
    #[error("the subgroup's index is finite, but past the limit of {}", isize::MAX)]
    IndexLimit,

    /// An allocation failed. Nothing is lost, and the call may be tried again.
    #[error("out of memory")]
    OutOfMemory,

    /// The [interrupt check](crate::set_interrupt_check) said to stop. Nothing is lost.
    #[error("interrupted")]
    Interrupted,

    /// What was to be restored is not what a release has stored.
    #[error("the stored {kind} is damaged, or from a later release: {reason}")]
    #[non_exhaustive]
    Stored { kind: &'static str, reason: &'static str },

    /// The offsets of a batch fall, or point past its letters.
    #[error(
        "offset {offset} at index {index} must lie between the offset before it and the batch's {letters} letters"
    )]
    #[non_exhaustive]
    Offset { offset: usize, index: usize, letters: usize },

    /// There is not one column for each generator.
    #[error("a piling in a group of rank {rank} has {rank} columns, not {columns}")]
    #[non_exhaustive]
    ColumnCount { columns: usize, rank: usize },

    /// A bead is not 1, -1 or 0.
    #[error("bead {bead} at index {index} of column {column} is not 1, -1 or 0")]
    #[non_exhaustive]
    Bead { bead: i8, index: usize, column: usize },

    /// The columns are no piling of the group.
    #[error(
        "the columns are no piling of this group: at index {index} of column {column}, {reason}"
    )]
    #[non_exhaustive]
    NoPiling { index: usize, column: usize, reason: String },

    /// A non-split piling was wanted.
    #[error(
        "the piling is split: generators {first} and {second} lie in different factors; factorise it first"
    )]
    #[non_exhaustive]
    Split { first: i32, second: i32 },

    /// A cyclically reduced piling was wanted.
    #[error(
        "the piling is not cyclically reduced: it starts with {letter} and ends with its inverse; cyclically reduce it first"
    )]
    #[non_exhaustive]
    NotCyclicallyReduced { letter: i32 },

    /// The chosen apex has no letter in the piling.
    #[error("apex {apex} is not in the piling's support")]
    #[non_exhaustive]
    Apex { apex: i32 },

    /// Two pilings of different groups were combined.
    #[error("the pilings belong to different groups")]
    GroupMismatch,

    /// Maps or subgroups were combined whose groups do not fit.
    #[error("{reason}")]
    #[non_exhaustive]
    Mismatch { reason: &'static str },

    /// Two tuples have different numbers of words.
    #[error("the tuples have different lengths, {first} and {second}")]
    #[non_exhaustive]
    TupleLengths { first: usize, second: usize },

    /// There is not one image, or one permutation, for each generator.
    #[error("a group of rank {rank} needs {rank} images, one for each generator, not {images}")]
    #[non_exhaustive]
    ImageCount { images: usize, rank: usize },

    /// The images break a relation, so they give no homomorphism.
    #[error("generators {} and {} commute, but their images do not", pair.0, pair.1)]
    #[non_exhaustive]
    Relation { pair: (i32, i32) },

    /// An image breaks the order of its generator, so there is no homomorphism.
    #[error(
        "generator {generator} has order {order}, but that power of its image is not the identity"
    )]
    #[non_exhaustive]
    ImageOrder { generator: i32, order: i32 },

    /// A generator's image is no permutation of the points.
    #[error("the image of generator {generator} is no permutation of the points 1 to {points}")]
    #[non_exhaustive]
    Permutation { generator: i32, points: usize },

    /// A negative power was asked of a map that has no inverse.
    #[error("the map is not bijective, so it has no inverse")]
    NotBijective,

    /// The rank is too large for listing generators of the automorphism group.
    #[error("listing automorphisms at rank {rank} is past the limit: the rank is at most {limit}")]
    #[non_exhaustive]
    AutomorphismLimit { rank: usize, limit: usize },

    /// The rank is too large for a question about orbits.
    #[error("an orbit at rank {rank} is past the limit: the rank is at most {limit}")]
    #[non_exhaustive]
    OrbitLimit { rank: usize, limit: usize },

    /// An orbit under all automorphisms was asked for in a group with a twist.
    #[error(
        "the group has the twist that multiplies generator {generator} by generator {by}, so only orbits under its untwisted automorphisms are decided; ask for those with `untwisted`"
    )]
    #[non_exhaustive]
    Twist { generator: i32, by: i32 },

    /// Twisted conjugacy was asked for under a map of another kind.
    #[error(
        "twisted conjugacy needs an automorphism that takes each generator to a letter, up to one conjugation: {reason}"
    )]
    #[non_exhaustive]
    NoLetterMap { reason: String },

    /// Folding a subgroup did not end within its limit.
    #[error(
        "folding passed its limit of {limit} steps: the subgroup is not convex, or needs a higher limit"
    )]
    #[non_exhaustive]
    FoldingLimit { limit: u64 },

    /// Some other work did not end within its limit.
    #[error(
        "{task} passed its limit of {limit} steps, and has no answer; a higher limit may give one"
    )]
    #[non_exhaustive]
    SearchLimit { task: &'static str, limit: u64 },
}

impl Error {
    /// Refuses a word of more than [`MAX_LENGTH`] letters.
    #[inline]
    pub(crate) fn check_length(length: usize, place: Place) -> Result<()> {
        if length > MAX_LENGTH { Err(Self::LengthLimit { length, place }) } else { Ok(()) }
    }

    /// Refuses an answer of more than [`MAX_LENGTH`] units.
    #[inline]
    pub(crate) fn check_answer(size: u64, unit: &'static str) -> Result<()> {
        if size > MAX_LENGTH as u64 { Err(Self::AnswerLimit { size, unit }) } else { Ok(()) }
    }
}

fn zero_hint(letter: i32) -> &'static str {
    if letter == 0 { " (generators count from 1)" } else { "" }
}

impl From<TryReserveError> for Error {
    fn from(_: TryReserveError) -> Self {
        Self::OutOfMemory
    }
}
