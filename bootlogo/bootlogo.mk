# `make footprint`: the library's code size and stack on ARM. `make test-all` enforces their limits.
.PHONY: footprint

footprint:
	@scripts/setup test-cross
	@tests/bootlogo/freestanding/check cortex-m3
	@tests/bootlogo/freestanding/check cortex-a9
