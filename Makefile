# The front door. CMake builds the hosted code; each included file adds its own targets.
.DEFAULT_GOAL := programs
.DELETE_ON_ERROR:
.NOTPARALLEL:
MAKEFLAGS += --no-print-directory
# BOARD and the like mean something else to Kbuild and U-Boot: do not force ours on them.
MAKEOVERRIDES :=

BUILD := build
export JOBS ?= $(shell nproc)
# WERROR=1 makes warnings errors, as in CI.
override WERROR := $(filter-out 0,$(WERROR))
export WERROR
BOARD ?= pc
KERNEL ?= $(if $(filter-out pc,$(BOARD)),6.1,$(if $(VMLINUZ),own,6.12))

.PHONY: programs clean

programs:
	@scripts/setup programs
	@scripts/configure $(BUILD) -DTRIPTYCH_TESTS=OFF -DTRIPTYCH_BENCH=OFF
	@cmake --build $(BUILD) -j $(JOBS)

include kmod/kmod.mk
include bootlogo/bootlogo.mk
include bootlogo/ports/ports.mk
include qemu/qemu.mk
include qemu/boards/vexpress/vexpress.mk
include qemu/boards/arm64.mk
include tests/tests.mk
include bench/bench.mk
include packaging/packaging.mk

clean:
	rm -rf $(BUILD)
