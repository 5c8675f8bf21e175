//! The library's limits, version and kernel.

use std::sync::OnceLock;

use libc::c_char;

/// The largest rank of a group.
pub const RAAG_MAX_RANK: usize = 1_000_000;

/// The most letters in a word or an answer.
pub const RAAG_MAX_LENGTH: usize = 2_147_483_647;

// cbindgen cannot read another crate's constants.
const _: () = assert!(RAAG_MAX_RANK == raag_core::MAX_RANK);
const _: () = assert!(RAAG_MAX_LENGTH == raag_core::MAX_LENGTH);

/// The library's version, such as "0.1.0": a static, NUL-terminated string.
#[unsafe(no_mangle)]
pub extern "C" fn raag_version() -> *const c_char {
    concat!(env!("CARGO_PKG_VERSION"), "\0").as_ptr().cast()
}

/// The kernel in use, "avx2", "neon" or "portable": a static, NUL-terminated string. The
/// environment variable RAAG_KERNEL=portable forces the portable one. No answer depends on it.
#[unsafe(no_mangle)]
pub extern "C" fn raag_kernel_name() -> *const c_char {
    static NAME: OnceLock<[u8; 32]> = OnceLock::new();
    let name = NAME.get_or_init(|| {
        let mut name = [0; 32];
        name[..31].iter_mut().zip(raag_core::kernel_name().bytes()).for_each(|(to, b)| *to = b);
        name
    });
    name.as_ptr().cast()
}
