//! The C interface of raag. Its reference is `include/raag.h`, which cbindgen generates from the
//! comments of this crate. A Rust program should depend on `raag-core` instead.
//!
//! Each exported function runs inside `status::guard`, turns its pointers into Rust values through
//! `pointers`, calls the core, and writes its outputs once no input is borrowed any more.

#![allow(unsafe_code, reason = "a C interface takes raw pointers")]
#![allow(
    unsafe_op_in_unsafe_fn,
    reason = "exported functions only hand the caller's pointers, under the header's contract, to `pointers`"
)]
#![allow(non_camel_case_types, reason = "the types bear their C names")]

mod pointers;

// In the order of the header.
mod status;

mod last_error;

mod about;

mod interrupt;

mod list;

mod group;

mod orders;

mod words;

mod tuples;

mod homomorphism;

mod orbits;

mod subgroup;

mod stored;

mod classes;

mod piling;

mod pictures;

mod text;

mod warnings;

mod reading;

mod superseded;
