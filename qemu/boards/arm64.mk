# The two arm64 boards. They share Debian's kernel, its modules, and the cross-built program.
.PHONY: arm64-parts raspi3-parts virt-parts

arm64-parts:
	@scripts/setup programs qemu kmod arm64
	@$(MAKE) modules BOARD=virt KERNEL=6.1
	@scripts/cross-build arm64

raspi3-parts: arm64-parts
	@scripts/build-u-boot trixie arm64 rpi_3 OF_LIVE CMD_UNZIP

# Debian 12's gnu-efi brings its own PE header, and so needs nothing of objcopy.
virt-parts: arm64-parts
	@test -d $(BUILD)/arm64/gnu-efi || SUITE=bookworm scripts/debian arm64 unpack $(BUILD)/arm64/gnu-efi gnu-efi
	@$(MAKE) -s -j $(JOBS) -f bootlogo/ports/ports.mk BUILD=$(BUILD)/arm64 UEFI_CPU=aarch64 \
	  GNU_EFI_INCLUDE=$(BUILD)/arm64/gnu-efi/usr/include/efi GNU_EFI_LIB=$(BUILD)/arm64/gnu-efi/usr/lib \
	  CC=aarch64-linux-gnu-gcc CXX=aarch64-linux-gnu-g++ LD=aarch64-linux-gnu-ld \
	  OBJCOPY=aarch64-linux-gnu-objcopy $(BUILD)/arm64/uefi/BOOTAA64.EFI
