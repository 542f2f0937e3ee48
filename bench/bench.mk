# `make bench [BENCH="core rle565 ..."] [CORPUS=folder]`
.PHONY: bench

bench:
	@scripts/setup programs qemu kmod test-unit $(if $(filter boot,$(BENCH)),system) \
		$(basename $(notdir $(wildcard scripts/packages/bench*.txt)))
	@scripts/configure $(BUILD) -DTRIPTYCH_TESTS=ON -DTRIPTYCH_BENCH=ON
	@cmake --build $(BUILD) -j $(JOBS) --target benchmarks
	@$(MAKE) modules loader
	@bench/run
