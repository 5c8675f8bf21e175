# Julia's caches go under the target folder, so the tests leave ~/.julia alone.
RUN_JULIA = JULIA_DEPOT_PATH="$$TARGET_DIR/julia" RAAG_LIBRARY="$$RELEASE_DIR" \
	julia --startup-file=no --project=bindings/julia
SKIP_JULIA = $(call skip,Julia,install Julia 1.5 or later (on Debian 12: .ci/install-julia))

.PHONY: test-julia bench-julia
test: test-julia
test-julia: all
	@if command -v julia >/dev/null; then $(RUN_JULIA) bindings/julia/test/runtests.jl; \
	else $(SKIP_JULIA); fi

bench: bench-julia
bench-julia: from-c
	@if command -v julia >/dev/null; then $(RUN_JULIA) bindings/julia/bench/conjugacy.jl $(FROM_C); \
	else $(SKIP_JULIA); fi
