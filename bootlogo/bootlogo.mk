# `make footprint`: the library's code size and stack on ARM. `make test` enforces their limits.
.PHONY: footprint

footprint:
	@scripts/setup test-core
	@tests/bootlogo/freestanding/check cortex-m3
	@tests/bootlogo/freestanding/check cortex-a9
