//! Scratch space, sorting, threads and limits on work. Nothing here knows of groups.

pub(crate) mod buckets;
pub(crate) mod buffer;
pub(crate) mod interrupt;
pub(crate) mod work;
pub(crate) mod workers;

/// Scrambles the bits of a colour, in the same way on every machine. Two colours that collide only
/// make a search longer.
pub(crate) fn mix(value: u64) -> u64 {
    let odd = 0x9e37_79b9_7f4a_7c15_u64;
    (0..2).fold(value.wrapping_add(odd), |value, _| (value ^ value >> 31).wrapping_mul(odd))
}
