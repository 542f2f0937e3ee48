# `make test`, `make test-all`, `make compile`, `make lint` and `make fuzz`.
.PHONY: test test-all test-parts test-all-parts test-simpledrm test-compilers test-fresh
.PHONY: test-boards
.PHONY: compile lint fuzz

FUZZERS := $(patsubst tests/fuzz/%_fuzzer.cpp,%,$(wildcard tests/fuzz/*_fuzzer.cpp))
FUZZ_SECONDS ?= 600
SET ?= all

test test-all: export TRIPTYCH_TEST_KERNEL := $(KERNEL)

test-parts:
	@scripts/setup test
	@scripts/configure $(BUILD) -DTRIPTYCH_TESTS=ON -DTRIPTYCH_BENCH=OFF
	@cmake --build $(BUILD) -j $(JOBS)
	@$(MAKE) modules loader KERNEL=$(KERNEL)

test: test-parts
	@tests/run quick

test-all-parts:
	@scripts/setup test-all
	@$(MAKE) test-parts KERNEL=$(KERNEL)
	@for kernel in 6.1 latest; do $(MAKE) modules KERNEL=$$kernel || exit; done
	@$(MAKE) vexpress-parts BOARD=vexpress KERNEL=6.1
	@$(if $(filter all,$(SET)),$(MAKE) raspi3-parts virt-parts)

test-all: test-all-parts
	@tests/run $(SET)

# Its kernel takes longer to build than all the other tests take to run.
test-simpledrm: test-parts
	@$(MAKE) modules KERNEL=6.12-simpledrm
	@tests/run simpledrm

test-boards: test-parts
	@$(MAKE) raspi3-parts virt-parts
	@scripts/build-u-boot trixie arm64 rockpro64-rk3399
	@scripts/build-u-boot trixie arm64 pine64_plus
	@scripts/build-u-boot trixie armhf mx6cuboxi
	@scripts/build-u-boot bookworm arm64 rockpro64-rk3399
	@tests/run arm64

compile:
	@tests/compile $(or $(RELEASE),trixie) $(or $(COMPILER),gcc)

test-compilers:
	@for release in bookworm trixie sid; do \
		tests/compile $$release gcc && tests/compile $$release clang || exit; \
	done

test-fresh:
	@tests/fresh $(or $(RELEASE),trixie)

lint:
	@scripts/setup programs test-unit uefi lint
	@scripts/lint

fuzz:
	@scripts/setup programs test-unit test-fuzz
	@printf '%s\n' $(FUZZERS) | xargs -P $(JOBS) -I NAME tests/fuzz/run NAME -max_total_time=$(FUZZ_SECONDS)
