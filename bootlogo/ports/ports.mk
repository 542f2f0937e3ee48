# The UEFI loader: build/uefi/BOOTX64.EFI.
GNU_EFI_INCLUDE ?= /usr/include/efi
GNU_EFI_LIB ?= /usr/lib

UEFI_OUT := $(BUILD)/uefi
UEFI_SOURCES := $(wildcard bootlogo/src/*.c bootlogo/ports/uefi/*.cpp)
UEFI_OBJECTS := $(UEFI_SOURCES:bootlogo/%=$(UEFI_OUT)/%.o)
UEFI_FLAGS := -O2 -Wall -Wextra $(if $(WERROR),-Werror) -Wno-missing-field-initializers -MMD -MP \
  -ffreestanding -fpic -fvisibility=hidden -fshort-wchar -mno-red-zone -fno-stack-protector \
  -fno-asynchronous-unwind-tables -U_FORTIFY_SOURCE -Ibootlogo/include
UEFI_CXXFLAGS := -std=c++20 -fno-exceptions -fno-rtti -DGNU_EFI_USE_MS_ABI \
  -isystem $(GNU_EFI_INCLUDE) -isystem $(GNU_EFI_INCLUDE)/x86_64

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
	$(LD) -shared -Bsymbolic -nostdlib -znocombreloc -znoexecstack --no-undefined \
	  -T $(GNU_EFI_LIB)/elf_x86_64_efi.lds $(GNU_EFI_LIB)/crt0-efi-x86_64.o $^ \
	  -L$(GNU_EFI_LIB) -lefi -lgnuefi -o $@

$(UEFI_OUT)/BOOTX64.EFI: $(UEFI_OUT)/loader.so
	objcopy -j .text -j .data -j .rodata -j .dynamic -j .dynsym -j '.rela*' -j .reloc \
	  --strip-all --output-target efi-app-x86_64 $< $@
	@echo "==> Built $@"

-include $(UEFI_OBJECTS:.o=.d)
