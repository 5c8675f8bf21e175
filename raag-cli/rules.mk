.PHONY: bench-cli
bench: bench-cli
bench-cli:
	$(CARGO) bench -p raag-cli
