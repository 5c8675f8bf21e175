GAP ?= gap
# The compiler of kernel modules: by default the one that belongs to GAP.
GAC ?=
# The GAP root that `make install-gap` installs into: by default the user's own.
GAP_ROOT ?=

# The scripts read these through chosen-gap.sh.
WITH_GAP = GAP=$(call quote,$(GAP)) GAC=$(call quote,$(GAC))
have-gap = $(WITH_GAP) bash -c '. bindings/gap/chosen-gap.sh && find_gac >/dev/null'
get-gap = install GAP 4.12 or later with gac (Debian: apt-get install gap-core gap-dev gap-libs)
# The tests and benchmarks use an installed copy.
GAP_SCRATCH = "$$TARGET_DIR/gap/root"

.PHONY: gap gap-module gap-scratch install-gap test-gap bench-gap run-gap-tests run-gap-benchmarks
gap-module: all
	@$(have-gap) || { echo "make: $(get-gap)"; exit 1; }
	$(call clear,gap/build)
	$(WITH_GAP) bindings/gap/build.sh "$$RELEASE_DIR/libraag.a" include/raag.h \
		"$$TARGET_DIR/gap/build" "$$TARGET_DIR/gap" '$(GAP_WARNINGS)'

gap: gap-module
	@$(WITH_GAP) bindings/gap/install.sh --link

install-gap: gap-module
	@$(WITH_GAP) DESTDIR=$(call quote,$(DESTDIR)) bindings/gap/install.sh $(call quote,$(GAP_ROOT))

gap-scratch: gap-module
	$(call clear,gap/root)
	@$(WITH_GAP) DESTDIR= bindings/gap/install.sh $(GAP_SCRATCH)

test: test-gap
bench: bench-gap
test-gap bench-gap: all
	@if $(have-gap); then \
		$(MAKE) --no-print-directory GAP_WARNINGS=-Werror $(if $(filter test-gap,$@),run-gap-tests,run-gap-benchmarks); \
	else $(call skip,GAP,$(get-gap)); fi

run-gap-tests: gap-scratch
	$(call clear,gap/tests)
	$(WITH_GAP) bindings/gap/tst/alone.sh $(GAP_SCRATCH) "$$TARGET_DIR/gap/tests/alone"
	$(WITH_GAP) bindings/gap/tst/with-packages.sh $(GAP_SCRATCH)
	$(WITH_GAP) bindings/gap/tst/installation.sh "$$TARGET_DIR/gap/tests/installation"

run-gap-benchmarks: gap-scratch from-c
	$(WITH_GAP) RAAG_FROM_C=$(FROM_C) \
		bash -c '. bindings/gap/chosen-gap.sh && gap_in "$$1" bindings/gap/bench/bench.g' - $(GAP_SCRATCH)

.PHONY: dist-gap test-dist-gap
dist-files: dist-gap
dist-gap: dist-folder
	CARGO=$(call quote,$(CARGO)) bindings/gap/archive/pack.sh

test-dist: test-dist-gap
test-dist-gap: dist-gap
	@if $(have-gap); then $(WITH_GAP) bindings/gap/tst/archive.sh; else $(call skip,the archive for GAP,$(get-gap)); fi
