# `make install`, `make uninstall`, `make deb` and `make test-system`.
.PHONY: install uninstall deb test-system

PREFIX ?= /usr/local
# These reach the scripts through the environment, so that a folder's name is never shell text.
install uninstall: export TRIPTYCH_PREFIX = $(value PREFIX)
install uninstall: export TRIPTYCH_DESTDIR = $(value DESTDIR)
unexport DESTDIR

install: programs $(if $(filter x86_64,$(shell uname -m)),loader)
	@packaging/install "$$TRIPTYCH_PREFIX" "$$TRIPTYCH_DESTDIR"

uninstall:
	@packaging/uninstall "$$TRIPTYCH_PREFIX" "$$TRIPTYCH_DESTDIR"

deb:
	@scripts/setup programs uefi deb
	@packaging/build-debs

test-system: deb loader
	@scripts/setup qemu test-unit system
	@scripts/configure $(BUILD) -DTRIPTYCH_TESTS=ON -DTRIPTYCH_BENCH=OFF
	@cmake --build $(BUILD) -j $(JOBS) --target system_test
	@KERNEL=$(KERNEL) tests/system/run
