WASM = wasm32-unknown-unknown
BIOME = npx --yes @biomejs/biome@2.3.8
have-wasm = test -d "$$(rustc --print target-libdir --target $(WASM))"
have-chromium = { $(call have,chromium) || $(call have,chromium-browser) || $(call have,google-chrome); }

.PHONY: web test-web run-web-tests lint-web
web:
	@$(have-wasm) || { echo "make: run 'rustup target add $(WASM)' first"; exit 1; }
	$(CARGO) build --release --locked --target $(WASM) --manifest-path web/Cargo.toml --target-dir "$$TARGET_DIR/web/cargo"
	web/assemble.sh "$$TARGET_DIR/web/cargo/$(WASM)/release/raag_web.wasm" >"$$TARGET_DIR/web/index.html"
	@echo "open $$TARGET_DIR/web/index.html"

test: test-web
test-web:
	@+if $(have-wasm) && $(have-chromium); then $(call with_python,the web page,run-web-tests); \
	else $(call skip,the web page,install Chromium and run 'rustup target add $(WASM)'); fi
run-web-tests: all web
	$(PYTHON_BIN)/pip install --quiet --disable-pip-version-check -r web/requirements.txt
	$(PYTHON_BIN)/pytest -q -p no:cacheprovider --basetemp "$$TARGET_DIR/web/scratch" web/test_page.py $(PYTEST_FLAGS)

lint: lint-web
lint-web:
	$(CARGO) fmt --manifest-path web/Cargo.toml --check
	$(CARGO) clippy --manifest-path web/Cargo.toml --target-dir "$$TARGET_DIR" -- -D warnings
	@if $(call have,npx); then cd web && $(BIOME) ci --error-on-warnings; else $(call skip,Biome,install Node.js); fi
