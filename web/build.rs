//! Caps the module's memory, so that a word such as `a^400000000` is refused before it is written.

fn main() {
    if std::env::var("CARGO_CFG_TARGET_ARCH").is_ok_and(|arch| arch == "wasm32") {
        println!("cargo::rustc-link-arg=--max-memory={}", 256 << 20);
    }
}
