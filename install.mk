# `make install`, `make uninstall` and `make deb`.
.PHONY: install uninstall deb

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
