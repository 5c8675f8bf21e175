# The versions that .ci/install-julia installs, each as the command julia-VERSION.
JULIA_VERSIONS ?= 1.5 1.10 1.12
# `make test-dist-julia` takes the first of these commands that is 1.10 or later.
JULIA_FOR_DIST ?= julia-1.12 julia-1.10 julia
# Julia's caches go under the target folder, so the tests leave ~/.julia alone. Newer versions need the
# last colon to find their compiled standard library.
run_julia = JULIA_DEPOT_PATH="$$TARGET_DIR/julia:" RAAG_LIBRARY="$$RELEASE_DIR" \
	$(1) --startup-file=no --project=bindings/julia
test_julia = $(1) --version && $(call run_julia,$(1)) bindings/julia/test/runtests.jl $(JULIA_TESTS)
JULIA_TARGETS = $(JULIA_VERSIONS:%=test-julia-%)
# Julia 1.12 reads a variable of this name as true or false, and fails on anything else.
unexport JULIA_TESTS

.PHONY: test-julia test-own-julia $(JULIA_TARGETS) bench-julia
test: test-julia
test-julia: $(JULIA_TARGETS) test-own-julia

$(JULIA_TARGETS): test-julia-%: all
	@if $(call have,julia-$*); then $(call test_julia,julia-$*); \
	else $(call skip,Julia $*,run .ci/install-julia $*); fi

# The user's own `julia`, unless it is the very version of one of those.
test-own-julia: all
	@$(call have,julia) || exit 0; \
	for version in $(JULIA_VERSIONS); do \
		test "$$(julia-$$version --version 2>/dev/null)" != "$$(julia --version)" || exit 0; \
	done; \
	$(call test_julia,julia)

# Pkg installs from a repository, so there is no file to pack.
.PHONY: test-dist-julia
test-dist: test-dist-julia
test-dist-julia:
	@for julia in $(JULIA_FOR_DIST); do \
		if $(call have,$$julia git) && $$julia --startup-file=no -e 'exit(VERSION < v"1.10")'; then \
			$$julia --startup-file=no bindings/julia/test/installation.jl; exit; \
		fi; \
	done; \
	$(call skip,Pkg.add,install git and Julia 1.10 or later (on Debian 12: .ci/install-julia))

bench: bench-julia
bench-julia: from-c
	@for julia in julia $(JULIA_VERSIONS:%=julia-%); do \
		if $(call have,$$julia); then $(call run_julia,$$julia) bindings/julia/bench/conjugacy.jl $(FROM_C); exit; fi; \
	done; \
	$(call skip,Julia,install Julia 1.5 or later (on Debian 12: .ci/install-julia))
