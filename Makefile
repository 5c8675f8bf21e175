# `make test` is the whole test suite. The command and each binding add targets in their rules.mk.
CARGO ?= cargo
FUZZ_SECONDS ?= 600

# This and each rules.mk keep to what macOS has: GNU make 3.81, bash 3.2 and BSD's tools.

# A path may hold spaces or quotes, at which make and the shell would split it. So recipes read these
# folders from the environment, as "$$TARGET_DIR", and no target is named after a path.
BUILD := $(or $(value CARGO_TARGET_DIR),target)
absolute = $(or $(filter /%,$(firstword $(1))),$(findstring :/,$(subst \,/,$(firstword $(1)))))
override TARGET_DIR := $(if $(call absolute,$(BUILD)),,$(CURDIR)/)$(BUILD)
override RELEASE_DIR := $(TARGET_DIR)/release
override DIST_DIR := $(TARGET_DIR)/dist
override VERSION := $(shell sed -n 's/^version = "\(.*\)"$$/\1/p' Cargo.toml)
export TARGET_DIR RELEASE_DIR DIST_DIR VERSION
# $(call clear,FOLDER) removes a folder of the build. No recipe removes anything in another way.
clear = rm -rf -- "$${TARGET_DIR:?}/$(1)"

# $(call quote,TEXT) is one word for the shell, whatever the text holds.
quote = '$(subst ','\'',$(1))'
# $(call have,COMMAND...) is a shell test that each command exists.
have = $(foreach command,$(1),command -v $(command) >/dev/null &&) true
# $(call skip,WHAT,HOW TO GET IT) names a skipped test. With RAAG_REQUIRE_HOSTS=1 it fails instead.
skip = { echo "SKIPPED $(1): $(2)"; test -z "$(RAAG_REQUIRE_HOSTS)"; }
# `make lint` and `make docs` share this build.
RUSTDOC_ALL = RUSTDOCFLAGS='-D warnings' $(CARGO) doc --workspace --all-features --no-deps

.PHONY: all test test-rust lint lint-rust package fuzz bench bench-rust
all:
	$(CARGO) build --release

test: test-rust
test-rust:
	$(CARGO) test --workspace --all-features
	RAAG_KERNEL=portable $(CARGO) test --workspace --all-features --test corpus --test conjugacy --test stored

lint: lint-rust
lint-rust:
	$(CARGO) fmt --all --check
	$(CARGO) fmt --manifest-path fuzz/.cargo-fuzz/Cargo.toml --check
	$(CARGO) clippy --workspace --all-targets --all-features -- -D warnings
	$(CARGO) clippy -p raag-core -- -D warnings
	$(CARGO) clippy --manifest-path fuzz/.cargo-fuzz/Cargo.toml --target-dir "$$TARGET_DIR" -- -D warnings
	$(RUSTDOC_ALL)

package:
	$(CARGO) package --workspace --allow-dirty

fuzz:
	fuzz/run $(FUZZ_SECONDS)
	RAAG_KERNEL=portable fuzz/run $(FUZZ_SECONDS) kernels

bench: bench-rust
bench-rust:
	$(call clear,criterion)
	$(CARGO) bench -p raag-core --features parallel --bench speed -- --quiet
	python3 raag-core/benches/report.py "$$TARGET_DIR/criterion" $(if $(PLOT),$(call quote,$(PLOT)))

include raag-cli/rules.mk $(wildcard bindings/*/rules.mk web/rules.mk dist/rules.mk docs/rules.mk)
