# `make test`, `make lint` and `make fuzz`.
.PHONY: test test-parts lint fuzz

TEST_GROUPS := $(basename $(notdir $(wildcard scripts/packages/test-*.txt)))
FUZZERS := $(patsubst tests/fuzz/%_fuzzer.cpp,%,$(wildcard tests/fuzz/*_fuzzer.cpp))
FUZZ_SECONDS ?= 600

# A kernel that the user names stands in for all of Debian's.
ifdef VMLINUZ
TEST_KERNELS := $(KERNEL)
export TRIPTYCH_TEST_KERNEL := $(KERNEL)
else
TEST_KERNELS := 6.1 6.12
endif

test-parts:
	@scripts/setup programs qemu kmod uefi vexpress $(TEST_GROUPS)
	@scripts/configure $(BUILD) -DTRIPTYCH_TESTS=ON -DTRIPTYCH_BENCH=OFF
	@cmake --build $(BUILD) -j $(JOBS)
	@for kernel in $(TEST_KERNELS); do $(MAKE) modules KERNEL=$$kernel || exit; done
	@$(MAKE) loader
	@$(if $(VMLINUZ),,$(MAKE) vexpress-parts BOARD=vexpress KERNEL=6.1)

test: test-parts
	@tests/run

lint:
	@scripts/setup programs test-unit lint
	@scripts/lint

fuzz:
	@scripts/setup programs test-unit test-fuzz
	@printf '%s\n' $(FUZZERS) | xargs -P $(JOBS) -I NAME tests/fuzz/run NAME -max_total_time=$(FUZZ_SECONDS)
