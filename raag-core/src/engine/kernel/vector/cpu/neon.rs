//! 64-bit ARM.
//!
//! Every `unsafe` block here is sound for one reason: a `Cpu` or a vector exists only if the
//! processor has the instructions. Loads slice their bytes first.

#![allow(unsafe_code, clippy::undocumented_unsafe_blocks)]

use std::arch::aarch64::*;

use super::{Block, Vector};

/// Proof that the CPU has NEON, and stores the low byte first.
#[derive(Clone, Copy)]
pub(crate) struct Cpu(());

impl Cpu {
    pub const NAME: &str = "neon";

    pub fn detect() -> Option<Self> {
        let present =
            std::arch::is_aarch64_feature_detected!("neon") && cfg!(target_endian = "little");
        present.then_some(Self(()))
    }

    /// Runs `work` compiled for this CPU.
    #[inline(always)]
    pub fn run<R>(self, work: impl FnOnce() -> R) -> R {
        #[target_feature(enable = "neon")]
        fn run<R>(work: impl FnOnce() -> R) -> R {
            work()
        }
        unsafe { run(work) }
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Narrow(uint8x16_t);

pub(crate) type Wide = Narrow;

impl Narrow {
    #[inline(always)]
    pub fn bytes(self) -> Block {
        unsafe { std::mem::transmute(self.0) }
    }
}

impl Vector for Narrow {
    const BLOCKS: usize = 1;

    #[inline(always)]
    fn splat(_: Cpu, byte: u8) -> Self {
        Self(unsafe { vdupq_n_u8(byte) })
    }
    #[inline(always)]
    fn load(_: Cpu, bytes: &[u8], _: usize) -> Self {
        Self(unsafe { vld1q_u8(bytes[..16].as_ptr()) })
    }
    #[inline(always)]
    fn block(self, _: usize) -> Narrow {
        self
    }
    #[inline(always)]
    fn and(self, other: Self) -> Self {
        Self(unsafe { vandq_u8(self.0, other.0) })
    }
    #[inline(always)]
    fn or(self, other: Self) -> Self {
        Self(unsafe { vorrq_u8(self.0, other.0) })
    }
    #[inline(always)]
    fn xor(self, other: Self) -> Self {
        Self(unsafe { veorq_u8(self.0, other.0) })
    }
    #[inline(always)]
    fn and_not(self, other: Self) -> Self {
        Self(unsafe { vbicq_u8(self.0, other.0) })
    }
    #[inline(always)]
    fn equals(self, other: Self) -> Self {
        Self(unsafe { vceqq_u8(self.0, other.0) })
    }
    #[inline(always)]
    fn greater_signed(self, other: Self) -> Self {
        Self(unsafe { vcgtq_s8(vreinterpretq_s8_u8(self.0), vreinterpretq_s8_u8(other.0)) })
    }
    #[inline(always)]
    fn nibble<const N: i32>(self) -> Self {
        Self(unsafe { vandq_u8(vshrq_n_u8::<N>(self.0), vdupq_n_u8(15)) })
    }
    #[inline(always)]
    fn select(self, yes: Self, no: Self) -> Self {
        Self(unsafe { vbslq_u8(self.0, yes.0, no.0) })
    }
    #[inline(always)]
    fn select_by_bit<const N: i32>(self, yes: Self, no: Self) -> Self {
        Self(unsafe { vbslq_u8(vtstq_u8(self.0, vdupq_n_u8(0x80 >> N)), yes.0, no.0) })
    }
    #[inline(always)]
    fn look_up(self, indices: Self) -> Self {
        Self(unsafe { vqtbl1q_u8(self.0, vandq_u8(indices.0, vdupq_n_u8(0x8f))) })
    }
    #[inline(always)]
    fn interleave(self, other: Self) -> [Self; 2] {
        unsafe { [Self(vzip1q_u8(self.0, other.0)), Self(vzip2q_u8(self.0, other.0))] }
    }
    #[inline(always)]
    fn bits(self) -> u32 {
        // Keep one bit of each byte, pair byte i with byte i + 8, and add the pairs up.
        unsafe {
            let kept = vandq_u8(self.0, vreinterpretq_u8_u64(vdupq_n_u64(0x8040_2010_0804_0201)));
            vaddvq_u16(vreinterpretq_u16_u8(vzip1q_u8(kept, vextq_u8::<8>(kept, kept)))).into()
        }
    }
}
