# `make test` is the whole test suite. Each binding adds its targets in bindings/*/rules.mk.
CARGO ?= cargo
TARGET_DIR := $(abspath $(or $(CARGO_TARGET_DIR),target))
RELEASE_DIR := $(TARGET_DIR)/release

# $(call skip,WHAT,HOW TO GET IT) names a skipped test. With RAAG_REQUIRE_HOSTS=1 it fails instead.
skip = { echo "SKIPPED $(1): $(2)"; test -z "$(RAAG_REQUIRE_HOSTS)"; }

.PHONY: all test test-rust lint lint-rust bench
all:
	$(CARGO) build --release

test: test-rust
test-rust:
	$(CARGO) test --workspace --all-features

lint: lint-rust
lint-rust:
	$(CARGO) fmt --all --check
	$(CARGO) clippy --workspace --all-targets --all-features -- -D warnings
	RUSTDOCFLAGS='-D warnings' $(CARGO) doc --workspace --all-features --no-deps

include $(wildcard bindings/*/rules.mk)
