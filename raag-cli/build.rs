//! Microsoft's linker would write the symbols of both `raag.exe` and `raag.dll` to `raag.pdb`, and two
//! links at once then fail. So the command's go to this script's folder, and `raag.pdb` is the library's.
//! Cargo compares only the targets' names, so it still warns when it builds the two together.

use std::env;

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    if env::var("CARGO_CFG_TARGET_ENV").is_ok_and(|name| name == "msvc") {
        let folder = env::var("OUT_DIR").expect("Cargo sets OUT_DIR");
        println!("cargo::rustc-link-arg-bins=/PDB:{folder}/raag.exe.pdb");
    }
}
