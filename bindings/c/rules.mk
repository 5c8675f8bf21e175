PREFIX ?= /usr/local
BINDIR ?= $(PREFIX)/bin
LIBDIR ?= $(PREFIX)/lib
INCLUDEDIR ?= $(PREFIX)/include

# A folder as an absolute path. It may hold spaces, or start with ~ or from this folder.
folder = "$$(case "$(1)" in (/*) echo "$(1)";; (\~/*) d="$(1)"; echo "$$HOME$${d\#?}";; \
	(*) echo "$(CURDIR)/$(1)";; esac)"
# Flags for programs that use the library in place.
IN_PLACE = -Wall -Wextra -pedantic -Werror -Iinclude -L$(RELEASE_DIR) -Wl,-rpath,$(RELEASE_DIR)

.PHONY: header install test-c test-install test-valgrind
header:
	RAAG_WRITE_HEADER=1 $(CARGO) test -p raag-ffi --test interface header_is_fresh

# Under sudo there is often no cargo: then this installs what `make` has built.
install: $(if $(shell command -v $(firstword $(CARGO))),all)
	@RELEASE_DIR="$(RELEASE_DIR)" DESTDIR="$(DESTDIR)" BINDIR=$(call folder,$(BINDIR)) \
		LIBDIR=$(call folder,$(LIBDIR)) INCLUDEDIR=$(call folder,$(INCLUDEDIR)) bindings/c/install.sh

# `cargo test` runs the programs of tests/c. This adds the example and the manual's snippets.
test: test-c test-install test-valgrind
test-c: all
	tests/snippets.sh c $(TARGET_DIR)/snippets $(CC) -std=c99 $(IN_PLACE)

test-install: all
	@if $(call have,pkg-config cmake $(firstword $(CXX)) readelf); then MAKE="$(MAKE_COMMAND)" tests/install/run.sh; \
	else $(call skip,the installed copy,needs Linux with pkg-config and cmake and a C++ compiler); fi

test-valgrind: all
	@if $(call have,valgrind); then RAAG_VALGRIND=1 $(CARGO) test -p raag-ffi --test c; \
	else $(call skip,C under valgrind,install valgrind); fi
