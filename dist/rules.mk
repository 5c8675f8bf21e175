# `make dist` writes what a release publishes. Each file has a target, which writes into "$$DIST_DIR" and
# is a prerequisite of dist-files. Its test is a prerequisite of test-dist.
# On Linux they are linked against the glibc in OLD_LINUX, which .ci/install-dist puts there.
OLD_LINUX ?= /opt/raag-old-linux
export OLD_LINUX
HOST_TARGET = $$(rustc --print host-tuple)
# $(call portably,COMMAND) runs a command that ends with rustc's flags, and adds those for that glibc.
portably = bash -ec '. dist/old-linux.sh && with_old_glibc "$$@"' - $(1)

.PHONY: dist checksums dist-files dist-folder dist-binary dist-wheel dist-sdist dist-page
dist: dist-files
dist checksums:
	dist/checksums.sh
dist-files: dist-binary dist-wheel dist-sdist dist-page
dist-folder: test-version
	mkdir -p "$$DIST_DIR"

dist-binary: dist-folder all
	$(call portably,$(CARGO) rustc --release --locked -p raag-cli --bin raag -- -Cstrip=symbols)
	dist/binary.sh "$(HOST_TARGET)"

dist-wheel: dist-folder venv
	$(call portably,$(PYTHON_BIN)/maturin build --release --locked --manifest-path bindings/python/Cargo.toml \
		$(if $(filter Linux,$(shell uname)),--compatibility manylinux_2_28) --interpreter $(PYTHON_BIN)/python \
		--target-dir $(PYTHON_DIR)/cargo --out "$$DIST_DIR" --)

dist-sdist: dist-folder venv
	cd bindings/python && $(PYTHON_BIN)/maturin sdist --out "$$DIST_DIR"

dist-page: dist-folder web
	cp "$$TARGET_DIR/web/index.html" "$$DIST_DIR/raag-$$VERSION.html"

DIST_TESTS = test-dist-binary test-dist-wheel test-dist-sdist test-dist-page
.PHONY: test-dist $(DIST_TESTS)
test-dist: dist $(DIST_TESTS)
	dist/checksums.sh --check
$(DIST_TESTS): test-dist-%: dist-%
	PYTHON=$(call quote,$(PYTHON)) dist/test.sh $* "$(HOST_TARGET)"

.PHONY: test-version lint-workflows
test: test-version
test-version:
	@dist/versions.sh $(call quote,$(TAG))

lint: lint-workflows
lint-workflows:
	@if $(call have,actionlint); then actionlint .github/workflows/*.yml; \
	else $(call skip,the workflows,run .ci/install-actionlint); fi
