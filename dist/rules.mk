# `make dist` writes what a release publishes. Each file has a target, which writes into "$$DIST_DIR" and
# is a prerequisite of dist-files. Its test is a prerequisite of test-dist.
.PHONY: dist dist-files test-dist
dist:
	$(call clear,dist)
	mkdir -p "$$DIST_DIR"
	$(MAKE) --no-print-directory dist-files
	cd "$$DIST_DIR" && $(SHA256) raag* >SHA256SUMS

SHA256 = $$(command -v sha256sum >/dev/null && echo sha256sum || echo shasum -a 256)
