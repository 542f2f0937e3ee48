# `make install [TARGET=arm64|armhf]`, `make uninstall`, `make deb` and `make test-system`.
.PHONY: install uninstall deb test-system

PREFIX ?= /usr/local
# These reach the scripts through the environment, so that a folder's name is never shell text.
install uninstall: export TRIPTYCH_PREFIX = $(value PREFIX)
install uninstall: export TRIPTYCH_DESTDIR = $(value DESTDIR)
unexport DESTDIR

ifeq ($(TARGET),)
install: programs $(if $(filter x86_64,$(shell uname -m)),loader)
else
# The device's part alone. The manuals are made by running the programs, so it has none.
.PHONY: cross-programs
install: export TRIPTYCH_BUILD = $(abspath $(BUILD))/$(TARGET)
install: export TRIPTYCH_NO_MANUALS = 1
install: cross-programs
cross-programs:
	@env -u TRIPTYCH_BUILD scripts/cross-build $(TARGET) all
endif
install:
	@packaging/install "$$TRIPTYCH_PREFIX" "$$TRIPTYCH_DESTDIR"

uninstall:
	@packaging/uninstall "$$TRIPTYCH_PREFIX" "$$TRIPTYCH_DESTDIR"

deb:
	@scripts/setup programs uefi deb
	@packaging/build-debs

test-system:
	@scripts/setup programs qemu test-unit system
	@scripts/configure $(BUILD) -DTRIPTYCH_TESTS=ON -DTRIPTYCH_BENCH=OFF
	@cmake --build $(BUILD) -j $(JOBS) --target bootart system_test
	@tests/system/run
