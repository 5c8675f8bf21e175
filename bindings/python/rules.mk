PYTHON ?= python3
FREE_THREADED_PYTHON ?= python3.14t
PYTHON_DIR = "$$TARGET_DIR"/python
PYTHON_BIN = $(PYTHON_DIR)/venv/$(if $(filter Windows_NT,$(OS)),Scripts,bin)

# $(call with_python,WHAT,TARGET) makes the target, or skips it if there can be no environment.
with_python = if $(PYTHON) -c 'import ensurepip, sys; sys.exit(sys.version_info < (3, 10))' 2>/dev/null \
	&& $(MAKE) -s venv; then $(MAKE) --no-print-directory $(2); \
	else $(call skip,$(1),install Python 3.10 or later with venv and let pip reach its index); fi

# The environment keeps a copy of the requirements that it meets.
.PHONY: venv
venv: bindings/python/requirements-dev.txt
	cmp -s $< $(PYTHON_DIR)/venv/requirements.txt || { $(PYTHON) -m venv $(PYTHON_DIR)/venv && \
		$(PYTHON_BIN)/pip install --quiet --disable-pip-version-check -r $< && \
		cp $< $(PYTHON_DIR)/venv/requirements.txt; }

.PHONY: venv-sage
venv-sage: venv
	$(PYTHON_BIN)/pip install --quiet --disable-pip-version-check -r bindings/python/requirements-sage.txt

.PHONY: wheel test-python run-python lint-python run-lint-python bench-python run-bench-python
wheel: venv
	$(call clear,python/wheels)
	cd bindings/python && $(PYTHON_BIN)/maturin build --release --interpreter $(PYTHON_BIN)/python \
		--target-dir $(PYTHON_DIR)/cargo --out $(PYTHON_DIR)/wheels
	$(PYTHON_BIN)/pip install --quiet --disable-pip-version-check --force-reinstall --no-deps \
		$(PYTHON_DIR)/wheels/*.whl

test: test-python
test-python:
	@+$(call with_python,Python,run-python test-free-threaded)
run-python: wheel $(if $(RAAG_REQUIRE_HOSTS),venv-sage)
	RAAG_PYTHON_DIR=$(PYTHON_DIR) $(PYTHON_BIN)/pytest -q -rs -p no:cacheprovider \
		--basetemp $(PYTHON_DIR)/scratch bindings/python/tests $(PYTEST_FLAGS)

# Python without the GIL needs a build of its own. Nothing there is timed, so it is not optimised.
.PHONY: test-free-threaded run-free-threaded
test-free-threaded:
	@+if $(call have,$(call quote,$(FREE_THREADED_PYTHON))); then $(MAKE) --no-print-directory run-free-threaded; \
	else $(call skip,free-threaded Python,run .ci/install-python or set FREE_THREADED_PYTHON); fi
run-free-threaded: venv
	$(call clear,python/free-threaded)
	cd bindings/python && $(PYTHON_BIN)/maturin build --interpreter $(call quote,$(FREE_THREADED_PYTHON)) \
		--target-dir $(PYTHON_DIR)/free-threaded-cargo --out $(PYTHON_DIR)/free-threaded
	$(PYTHON_BIN)/python -m zipfile --extract $(PYTHON_DIR)/free-threaded/*.whl $(PYTHON_DIR)/free-threaded
	PYTHONPATH=$(PYTHON_DIR)/free-threaded $(call quote,$(FREE_THREADED_PYTHON)) -B bindings/python/tests/races.py

lint: lint-python
lint-python:
	@+$(call with_python,ruff and mypy,run-lint-python)
run-lint-python:
	$(CARGO) fmt --manifest-path bindings/python/Cargo.toml --check
	$(CARGO) clippy --manifest-path bindings/python/Cargo.toml --target-dir "$$TARGET_DIR" -- -D warnings
	$(PYTHON_BIN)/ruff format --no-cache --check
	$(PYTHON_BIN)/ruff check --no-cache
	cd bindings/python && $(PYTHON_BIN)/mypy --cache-dir $(PYTHON_DIR)/mypy src

bench: bench-python
bench-python:
	@+$(call with_python,the Python benchmark,run-bench-python)
run-bench-python: from-c wheel
	CARGO="$(CARGO)" $(PYTHON_BIN)/python bindings/python/benches/speed.py $(PYTHON_DIR) $(FROM_C)
