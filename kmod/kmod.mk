# `make modules [KERNEL=] [KDIR=] [BOARD=] [LOGO=picture]`
.PHONY: modules test-debug-kernel

# These reach the script through the environment, so that a file's name is never shell text.
override LOGO := $(value LOGO)
export LOGO KDIR

# With KDIR= alone, the modules are not for one of Debian's kernels.
KMOD_NAME := $(KERNEL)$(if $(filter vexpress,$(BOARD)),-armmp)$(if $(filter raspi3 virt,$(BOARD)),-arm64)
ifneq ($(and $(KDIR),$(filter file,$(origin KERNEL))),)
KMOD_NAME := own
endif

modules:
	@scripts/setup kmod $(if $(filter vexpress,$(BOARD)),kmod-arm) \
		$(if $(filter raspi3 virt,$(BOARD)),+gcc-aarch64-linux-gnu) $(if $(LOGO),programs)
	@$(if $(LOGO),test -f $(BUILD)/build.ninja || scripts/configure $(BUILD) -DTRIPTYCH_TESTS=OFF -DTRIPTYCH_BENCH=OFF)
	@kmod/build $(KMOD_NAME)

test-debug-kernel:
	@scripts/setup test build-kernel
	@kmod/build $(KERNEL)-debug
	@$(MAKE) loader
	@scripts/configure $(BUILD) -DTRIPTYCH_TESTS=ON -DTRIPTYCH_BENCH=OFF
	@cmake --build $(BUILD) -j $(JOBS) --target kmod_test
	@TRIPTYCH_TEST_KERNEL=$(KERNEL)-debug $(BUILD)/tests/bin/kmod_test --gtest_filter='-OnSimpledrm*'
