# ./configure [GAPROOT] && make. The library's source is in rust/, with each crate that it needs.
CARGO ?= cargo

.PHONY: all clean distclean
all: sysinfo-path
	cd rust && $(CARGO) rustc --release --frozen -p raag-ffi --crate-type staticlib --target-dir ../build/rust
	RAAG_SYSINFO="$$(cat sysinfo-path)" ./build.sh build/rust/release/libraag.a rust/raag.h build/module .

sysinfo-path:
	./configure

clean:
	rm -rf build bin

distclean: clean
	rm -f sysinfo-path
