PREFIX ?= /usr/local
# install.sh has the defaults of the others.
FOLDERS = $(foreach name,DESTDIR PREFIX BINDIR LIBDIR INCLUDEDIR DATADIR MANDIR,$(name)=$(call quote,$($(name))))

# Flags for programs that use the library in place.
IN_PLACE = -Wall -Wextra -pedantic -Werror -Iinclude -L"$$RELEASE_DIR" \
	-Xlinker -rpath -Xlinker "$$RELEASE_DIR"

.PHONY: header install uninstall test-c test-install test-valgrind
header:
	RAAG_WRITE_HEADER=1 $(CARGO) test -p raag-ffi --test interface header_is_fresh

# Under sudo there is often no cargo: then this installs what `make` has built.
install: $(if $(shell $(call have,$(firstword $(CARGO))) && echo yes),all)
	@$(FOLDERS) bindings/c/install.sh

uninstall:
	@$(FOLDERS) bindings/c/install.sh --uninstall

# `cargo test` runs the programs of tests/c. This adds the example and the manual's snippets.
test: test-c test-install test-valgrind
test-c: all
	tests/snippets.sh c $(CC) -std=c99 $(IN_PLACE)

test-install: all
	@if $(call have,pkg-config cmake $(firstword $(CXX)) readelf); then MAKE="$(MAKE_COMMAND)" tests/install/run.sh; \
	else $(call skip,the installed copy,needs Linux with pkg-config and cmake and a C++ compiler); fi

test-valgrind: all
	@if $(call have,valgrind); then RAAG_VALGRIND=1 $(CARGO) test --workspace --all-features --test c; \
	else $(call skip,C under valgrind,install valgrind); fi

# The program against which the hosts' benchmarks measure their own cost.
FROM_C = "$$TARGET_DIR/from_c"
.PHONY: from-c
from-c: all
	$(CC) -O2 $(IN_PLACE) bindings/c/from_c.c -o $(FROM_C) -lraag
