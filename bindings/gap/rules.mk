GAP ?= gap
GAC ?= gac
# The GAP root that `make install-gap` installs into: by default the user's own.
GAP_ROOT ?= $(call ask-gap,GAPInfo.UserGapRoot)

ask-gap = $(shell $(GAP) -A -q --quitonbreak -c 'SetPrintFormattingStatus("*stdout*", false); Print($(1), "\n"); QUIT;' </dev/null)
have-gap = command -v $(firstword $(GAP)) >/dev/null && command -v $(firstword $(GAC)) >/dev/null
get-gap = install GAP 4.12 or later with gac (Debian: apt-get install gap-core gap-dev gap-libs)
# The tests and benchmarks use an installed copy, and none of the user's own packages.
GAP_SCRATCH = $(TARGET_DIR)/gap
RUN_GAP = $(GAP) -q -r --quitonbreak -l '$(GAP_SCRATCH);'
GAP_STATIC = $(RELEASE_DIR)/libraag.a -lpthread -ldl -lm
# Rust's own symbols must not meet those of another package.
GAP_HIDE = $(if $(filter Linux,$(shell uname)),-Xlinker --exclude-libs=ALL)

.PHONY: gap install-gap test-gap bench-gap run-gap-tests run-gap-benchmarks
# The module holds its own copy of the library, so it needs no search path.
gap: all
	@$(have-gap) || { echo "make gap: $(get-gap)"; exit 1; }
	$(GAC) -d -p '-Iinclude -fvisibility=hidden $(GAP_WARNINGS)' -L '$(GAP_STATIC) $(GAP_HIDE)' \
		bindings/gap/src/*.c -o bindings/gap/bin/$(call ask-gap,GAPInfo.Architecture)/raag.so

install-gap: gap
	@root="$(GAP_ROOT)"; case "$$root" in (\~/*) root="$$HOME$${root#?}";; esac; to="$(DESTDIR)$$root/pkg/raag"; \
	for file in $$(cd bindings/gap && ls *.g gap/* tst/*.* bin/*/raag.so); do \
		mkdir -p "$$to/$$(dirname $$file)" && install -m 644 bindings/gap/$$file "$$to/$$file" || exit 1; \
	done; echo "installed $$to"

test: test-gap
bench: bench-gap
test-gap bench-gap: all
	@if $(have-gap); then rm -rf $(GAP_SCRATCH) && \
		$(MAKE) --no-print-directory install-gap GAP_ROOT=$(GAP_SCRATCH) DESTDIR= GAP_WARNINGS=-Werror && \
		$(MAKE) --no-print-directory $(if $(filter test-gap,$@),run-gap-tests,run-gap-benchmarks); \
	else $(call skip,GAP,$(get-gap)); fi

run-gap-tests:
	RAAG_CASES=tests/cases.jsonl $(RUN_GAP) $(GAP_SCRATCH)/pkg/raag/tst/testall.g </dev/null
	bindings/gap/tst/programs.sh $(GAP_SCRATCH) $(RUN_GAP)

run-gap-benchmarks:
	$(CC) -O2 -Wall -Iinclude bindings/gap/bench/from_c.c $(GAP_STATIC) -o $(GAP_SCRATCH)/from_c
	RAAG_FROM_C=$(GAP_SCRATCH)/from_c $(RUN_GAP) bindings/gap/bench/bench.g </dev/null
