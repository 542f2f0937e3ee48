# The UEFI loader: build/uefi/BOOTX64.EFI. qemu/boards/arm64.mk builds BOOTAA64.EFI with these rules.
UEFI_CPU ?= x86_64
OBJCOPY ?= objcopy
GNU_EFI_INCLUDE ?= /usr/include/efi
GNU_EFI_LIB ?= $(dir $(firstword $(wildcard $(addsuffix /elf_$(UEFI_CPU)_efi.lds, \
  /usr/lib/$(UEFI_CPU)-linux-gnu /usr/lib64 /usr/lib64/gnuefi)) /usr/lib/))

UEFI_OUT := $(BUILD)/uefi
UEFI_SOURCES := $(wildcard bootlogo/src/*.c bootlogo/ports/uefi/*.cpp)
UEFI_OBJECTS := $(UEFI_SOURCES:bootlogo/%=$(UEFI_OUT)/%.o)
UEFI_FLAGS_x86_64 := -mno-red-zone -DGNU_EFI_USE_MS_ABI
UEFI_FLAGS_aarch64 := -mno-outline-atomics
UEFI_LDFLAGS_aarch64 := --defsym=EFI_SUBSYSTEM=0xa --no-warn-rwx-segments
UEFI_FLAGS := -O2 -Wall -Wextra $(if $(WERROR),-Werror) -Wno-missing-field-initializers -MMD -MP \
  -ffreestanding -fpic -fvisibility=hidden -fshort-wchar $(UEFI_FLAGS_$(UEFI_CPU)) -fno-stack-protector \
  -fno-asynchronous-unwind-tables -U_FORTIFY_SOURCE -Ibootlogo/include
UEFI_CXXFLAGS := -std=c++20 -fno-exceptions -fno-rtti \
  -isystem $(GNU_EFI_INCLUDE) -isystem $(GNU_EFI_INCLUDE)/$(UEFI_CPU)

.PHONY: loader
loader:
	@scripts/setup uefi
	@$(MAKE) -s -j $(JOBS) -f bootlogo/ports/ports.mk BUILD=$(BUILD) $(UEFI_OUT)/BOOTX64.EFI

$(UEFI_OUT)/%.c.o: bootlogo/%.c bootlogo/ports/ports.mk
	@mkdir -p $(@D)
	$(CC) -std=c11 $(UEFI_FLAGS) -c $< -o $@

$(UEFI_OUT)/%.cpp.o: bootlogo/%.cpp bootlogo/ports/ports.mk
	@mkdir -p $(@D)
	$(CXX) $(UEFI_FLAGS) $(UEFI_CXXFLAGS) -c $< -o $@

$(UEFI_OUT)/loader.so: $(UEFI_OBJECTS)
	$(LD) -shared -Bsymbolic -nostdlib -znocombreloc -znoexecstack --no-undefined $(UEFI_LDFLAGS_$(UEFI_CPU)) \
	  -T $(GNU_EFI_LIB)/elf_$(UEFI_CPU)_efi.lds $(GNU_EFI_LIB)/crt0-efi-$(UEFI_CPU).o $^ \
	  -L$(GNU_EFI_LIB) -lefi -lgnuefi -o $@

$(UEFI_OUT)/BOOTX64.EFI: FORMAT := efi-app-x86_64
$(UEFI_OUT)/BOOTAA64.EFI: FORMAT := binary
$(UEFI_OUT)/BOOTX64.EFI $(UEFI_OUT)/BOOTAA64.EFI: $(UEFI_OUT)/loader.so
	$(OBJCOPY) -j .text -j .data -j .rodata -j .dynamic -j .dynsym -j '.rela*' -j .reloc \
	  --strip-all --output-target $(FORMAT) $< $@
	@echo "==> Built $@"

-include $(UEFI_OBJECTS:.o=.d)
