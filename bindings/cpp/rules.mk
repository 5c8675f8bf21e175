CPP_FLAGS = -std=c++17 -Ibindings/cpp -Wshadow -Wconversion $(IN_PLACE)

$(TARGET_DIR)/cpp/%: tests/cpp/%.cpp bindings/cpp/raag.hpp include/raag.h $(wildcard tests/c/*.h) | all
	mkdir -p $(@D)
	$(CXX) -O2 -g $(CPP_FLAGS) $< -o $@ -lraag

.PHONY: test-cpp run-cpp bench-cpp
test: test-cpp
test-cpp: all
	@if $(call have,$(firstword $(CXX))); then $(MAKE) --no-print-directory run-cpp; \
	else $(call skip,C++,install a C++17 compiler such as g++); fi

run-cpp: $(TARGET_DIR)/cpp/wrapper
	$< tests/cases.jsonl
	tests/snippets.sh cpp $(TARGET_DIR)/snippets $(CXX) $(CPP_FLAGS)
	@if $(call have,valgrind); then tests/c/valgrind.sh $< tests/cases.jsonl; \
	else $(call skip,C++ under valgrind,install valgrind); fi

bench: bench-cpp
bench-cpp: $(TARGET_DIR)/cpp/bench
	$<
