//! The few vector operations that the kernel needs, and one back end for each kind of CPU.
//!
//! A back end gives a type `Cpu`, whose values prove that the processor has the instructions, and two
//! vectors: `Narrow` of 16 bytes, and `Wide` of as many as the CPU has. A vector can only be made from
//! a `Cpu`, so all its operations are safe.
//!
//! The operations become single instructions only if they are inlined into `Cpu::run`. So every
//! function between the two is `#[inline(always)]`, and uses loops rather than closures.

#[cfg(target_arch = "x86_64")]
mod avx2;
#[cfg(target_arch = "aarch64")]
mod neon;

use std::sync::OnceLock;

#[cfg(target_arch = "x86_64")]
pub(crate) use avx2::{Cpu, Narrow, Wide};
#[cfg(target_arch = "aarch64")]
pub(crate) use neon::{Cpu, Narrow, Wide};

/// Sixteen bytes: a vector is one or more of these side by side.
pub(crate) type Block = [u8; 16];

/// A vector of bytes. In a *mask*, each byte is 0 or 255.
pub(crate) trait Vector: Copy {
    /// The number of blocks.
    const BLOCKS: usize;

    fn splat(cpu: Cpu, byte: u8) -> Self;
    /// Takes block k from `bytes` at `k * stride`.
    fn load(cpu: Cpu, bytes: &[u8], stride: usize) -> Self;
    fn block(self, k: usize) -> Narrow;

    fn and(self, other: Self) -> Self;
    fn or(self, other: Self) -> Self;
    fn xor(self, other: Self) -> Self;
    /// `self & !other`.
    fn and_not(self, other: Self) -> Self;
    fn equals(self, other: Self) -> Self;
    /// Compares the bytes as signed numbers.
    fn greater_signed(self, other: Self) -> Self;
    /// Four bits of each byte, from bit `N` up. `N` is from 1 to 4.
    fn nibble<const N: i32>(self) -> Self;

    /// `yes` where this mask is set, and `no` elsewhere.
    fn select(self, yes: Self, no: Self) -> Self;
    /// `yes` where the byte's high bit is set after a shift left by `N`, and `no` elsewhere.
    fn select_by_bit<const N: i32>(self, yes: Self, no: Self) -> Self;
    /// Within each block, the byte that an index's low four bits name; 0 if its high bit is set.
    fn look_up(self, indices: Self) -> Self;
    /// Within each block, the first halves of the two interleaved, and the second halves.
    fn interleave(self, other: Self) -> [Self; 2];
    /// Bit i says whether byte i of this mask is set.
    fn bits(self) -> u32;
}

impl Cpu {
    /// The CPU, unless it lacks the instructions or the user turned them off.
    #[inline]
    pub fn chosen() -> Option<Self> {
        static CHOSEN: OnceLock<Option<Cpu>> = OnceLock::new();
        let allowed = || std::env::var_os("RAAG_KERNEL").is_none_or(|name| name != "portable");
        *CHOSEN.get_or_init(|| Self::detect().filter(|_| allowed()))
    }
}
