# The vexpress board: U-Boot, the kernel and its modules, and the cross-built programs.
.PHONY: vexpress-parts vexpress-modules vexpress-programs vexpress-u-boot

# Side by side, since each spends some of its time downloading or on one core.
vexpress-parts:
	@scripts/setup programs qemu kmod kmod-arm vexpress
	@$(MAKE) -s -j 3 -f qemu/boards/vexpress/vexpress.mk vexpress-modules vexpress-programs vexpress-u-boot

vexpress-modules:
	@env -u MAKEFLAGS $(MAKE) -s modules BOARD=vexpress KERNEL=6.1

vexpress-programs:
	@scripts/cross-build armhf

vexpress-u-boot:
	@qemu/boards/vexpress/build-u-boot
