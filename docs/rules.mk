# `make docs` builds the reference from the comments in the source. Each part fails on a public name that has none.
DOCS_DIR = "$$TARGET_DIR"/docs

.PHONY: docs docs-index docs-rust docs-c docs-python run-docs-python
docs: docs-rust docs-c docs-python

docs-index:
	mkdir -p $(DOCS_DIR)
	cp docs/reference/index.html $(DOCS_DIR)

docs-rust: docs-index
	$(RUSTDOC_ALL)
	$(call clear,docs/rust)
	cp -R "$$TARGET_DIR/doc" $(DOCS_DIR)/rust

docs-c: docs-index
	$(call clear,docs/c)
	@if $(call have,doxygen); then doxygen docs/reference/Doxyfile; \
	else $(call skip,the reference for C and C++,install Doxygen (on Debian: .ci/install-docs)); fi

docs-python: docs-index
	@+$(call with_python,the reference for Python,run-docs-python)
run-docs-python: wheel
	$(call clear,docs/python)
	$(PYTHON_BIN)/python -B -m sphinx --quiet --fail-on-warning --fresh-env \
		--doctree-dir $(PYTHON_DIR)/doctrees docs/reference $(DOCS_DIR)/python
