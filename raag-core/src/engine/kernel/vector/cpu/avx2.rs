//! Intel and AMD.
//!
//! Every `unsafe` block here is sound for one reason: a `Cpu` or a vector exists only if the
//! processor has the instructions. Loads slice their bytes first.

#![allow(unsafe_code, clippy::undocumented_unsafe_blocks)]

use std::arch::x86_64::*;

use super::{Block, Vector};

/// Proof that the CPU has AVX2, and the bit instructions that came with it.
#[derive(Clone, Copy)]
pub(crate) struct Cpu(());

impl Cpu {
    pub const NAME: &str = "avx2";

    pub fn detect() -> Option<Self> {
        let present = is_x86_feature_detected!("avx2")
            && is_x86_feature_detected!("bmi1")
            && is_x86_feature_detected!("bmi2")
            && is_x86_feature_detected!("lzcnt")
            && is_x86_feature_detected!("popcnt");
        present.then_some(Self(()))
    }

    /// Runs `work` compiled for this CPU.
    #[inline(always)]
    pub fn run<R>(self, work: impl FnOnce() -> R) -> R {
        #[target_feature(enable = "avx2,bmi1,bmi2,lzcnt,popcnt")]
        fn run<R>(work: impl FnOnce() -> R) -> R {
            work()
        }
        unsafe { run(work) }
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Narrow(__m128i);

#[derive(Clone, Copy)]
pub(crate) struct Wide(__m256i);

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
        Self(unsafe { _mm_set1_epi8(byte as i8) })
    }
    #[inline(always)]
    fn load(_: Cpu, bytes: &[u8], _: usize) -> Self {
        Self(unsafe { _mm_loadu_si128(bytes[..16].as_ptr().cast()) })
    }
    #[inline(always)]
    fn block(self, _: usize) -> Narrow {
        self
    }
    #[inline(always)]
    fn and(self, other: Self) -> Self {
        Self(unsafe { _mm_and_si128(self.0, other.0) })
    }
    #[inline(always)]
    fn or(self, other: Self) -> Self {
        Self(unsafe { _mm_or_si128(self.0, other.0) })
    }
    #[inline(always)]
    fn xor(self, other: Self) -> Self {
        Self(unsafe { _mm_xor_si128(self.0, other.0) })
    }
    #[inline(always)]
    fn and_not(self, other: Self) -> Self {
        Self(unsafe { _mm_andnot_si128(other.0, self.0) })
    }
    #[inline(always)]
    fn equals(self, other: Self) -> Self {
        Self(unsafe { _mm_cmpeq_epi8(self.0, other.0) })
    }
    #[inline(always)]
    fn greater_signed(self, other: Self) -> Self {
        Self(unsafe { _mm_cmpgt_epi8(self.0, other.0) })
    }
    #[inline(always)]
    fn nibble<const N: i32>(self) -> Self {
        Self(unsafe { _mm_and_si128(_mm_srli_epi16::<N>(self.0), _mm_set1_epi8(15)) })
    }
    #[inline(always)]
    fn select(self, yes: Self, no: Self) -> Self {
        Self(unsafe { _mm_blendv_epi8(no.0, yes.0, self.0) })
    }
    #[inline(always)]
    fn select_by_bit<const N: i32>(self, yes: Self, no: Self) -> Self {
        Self(unsafe { _mm_blendv_epi8(no.0, yes.0, _mm_slli_epi16::<N>(self.0)) })
    }
    #[inline(always)]
    fn look_up(self, indices: Self) -> Self {
        Self(unsafe { _mm_shuffle_epi8(self.0, indices.0) })
    }
    #[inline(always)]
    fn interleave(self, other: Self) -> [Self; 2] {
        unsafe {
            [Self(_mm_unpacklo_epi8(self.0, other.0)), Self(_mm_unpackhi_epi8(self.0, other.0))]
        }
    }
    #[inline(always)]
    fn bits(self) -> u32 {
        unsafe { _mm_movemask_epi8(self.0) as u32 }
    }
}

impl Vector for Wide {
    const BLOCKS: usize = 2;

    #[inline(always)]
    fn splat(_: Cpu, byte: u8) -> Self {
        Self(unsafe { _mm256_set1_epi8(byte as i8) })
    }
    #[inline(always)]
    fn load(_: Cpu, bytes: &[u8], stride: usize) -> Self {
        let (low, high) = (bytes[..16].as_ptr(), bytes[stride..][..16].as_ptr());
        Self(unsafe { _mm256_loadu2_m128i(high.cast(), low.cast()) })
    }
    #[inline(always)]
    fn block(self, k: usize) -> Narrow {
        Narrow(unsafe {
            if k == 0 {
                _mm256_castsi256_si128(self.0)
            } else {
                _mm256_extracti128_si256::<1>(self.0)
            }
        })
    }
    #[inline(always)]
    fn and(self, other: Self) -> Self {
        Self(unsafe { _mm256_and_si256(self.0, other.0) })
    }
    #[inline(always)]
    fn or(self, other: Self) -> Self {
        Self(unsafe { _mm256_or_si256(self.0, other.0) })
    }
    #[inline(always)]
    fn xor(self, other: Self) -> Self {
        Self(unsafe { _mm256_xor_si256(self.0, other.0) })
    }
    #[inline(always)]
    fn and_not(self, other: Self) -> Self {
        Self(unsafe { _mm256_andnot_si256(other.0, self.0) })
    }
    #[inline(always)]
    fn equals(self, other: Self) -> Self {
        Self(unsafe { _mm256_cmpeq_epi8(self.0, other.0) })
    }
    #[inline(always)]
    fn greater_signed(self, other: Self) -> Self {
        Self(unsafe { _mm256_cmpgt_epi8(self.0, other.0) })
    }
    #[inline(always)]
    fn nibble<const N: i32>(self) -> Self {
        Self(unsafe { _mm256_and_si256(_mm256_srli_epi16::<N>(self.0), _mm256_set1_epi8(15)) })
    }
    #[inline(always)]
    fn select(self, yes: Self, no: Self) -> Self {
        Self(unsafe { _mm256_blendv_epi8(no.0, yes.0, self.0) })
    }
    #[inline(always)]
    fn select_by_bit<const N: i32>(self, yes: Self, no: Self) -> Self {
        Self(unsafe { _mm256_blendv_epi8(no.0, yes.0, _mm256_slli_epi16::<N>(self.0)) })
    }
    #[inline(always)]
    fn look_up(self, indices: Self) -> Self {
        Self(unsafe { _mm256_shuffle_epi8(self.0, indices.0) })
    }
    #[inline(always)]
    fn interleave(self, other: Self) -> [Self; 2] {
        unsafe {
            [
                Self(_mm256_unpacklo_epi8(self.0, other.0)),
                Self(_mm256_unpackhi_epi8(self.0, other.0)),
            ]
        }
    }
    #[inline(always)]
    fn bits(self) -> u32 {
        unsafe { _mm256_movemask_epi8(self.0) as u32 }
    }
}
