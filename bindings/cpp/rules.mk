CPP_FLAGS = -std=c++17 -Ibindings/cpp -Wshadow -Wconversion $(IN_PLACE)

# $(call build-cpp,NAME) builds tests/cpp/NAME.cpp.
build-cpp = mkdir -p "$$TARGET_DIR/cpp" && \
	$(CXX) -O2 -g $(CPP_FLAGS) tests/cpp/$(1).cpp -o "$$TARGET_DIR/cpp/$(1)" -lraag
CPP_ORDERS = "$$TARGET_DIR/cpp/orders" tests/torsion.jsonl bindings/cpp/raag.hpp
CPP_ORBITS = "$$TARGET_DIR/cpp/orbits" tests/orbits.jsonl tests/twisted.jsonl

.PHONY: test-cpp run-cpp bench-cpp
test: test-cpp
test-cpp: all
	@if $(call have,$(firstword $(CXX))); then $(MAKE) --no-print-directory run-cpp; \
	else $(call skip,C++,install a C++17 compiler such as g++); fi

run-cpp:
	$(call build-cpp,wrapper)
	"$$TARGET_DIR/cpp/wrapper" tests/cases.jsonl
	$(call build-cpp,orders)
	$(CPP_ORDERS)
	$(call build-cpp,orbits)
	$(CPP_ORBITS)
	tests/snippets.sh cpp $(CXX) $(CPP_FLAGS)
	@if $(call have,valgrind); then tests/c/valgrind.sh "$$TARGET_DIR/cpp/wrapper" tests/cases.jsonl && \
		tests/c/valgrind.sh $(CPP_ORDERS) && tests/c/valgrind.sh $(CPP_ORBITS); \
	else $(call skip,C++ under valgrind,install valgrind); fi

bench: bench-cpp
bench-cpp: all
	$(call build-cpp,bench)
	"$$TARGET_DIR/cpp/bench"
