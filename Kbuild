# SPDX-License-Identifier: MIT
# make -C KDIR M=$PWD [FBLOGO_BMP=/absolute/path/logo.bmp]

obj-m := splashfb.o fblogo.o

ccflags-y := -I$(src)/kmod/common -I$(src)/kmod/include -I$(src)/bootlogo/include

splashfb-y := $(addprefix kmod/splashfb/, main.o fbdev.o firmware.o memory.o mmap.o mode.o \
	common-boot_param.o common-pseudo_file.o core-format.o core-format_name.o core-util.o)

# All of the core, but for what only a bootloader or splashfb calls.
fblogo-core := $(filter-out format_name handover mode sequence, \
	$(basename $(notdir $(sort $(wildcard $(src)/bootlogo/src/*.c)))))
fblogo-y := $(addprefix kmod/fblogo/, main.o banner.o builtin.o crash.o events.o fbcon.o \
	firmware.o hold.o logo.o paint.o picture.o relay.o screen.o settings.o sysfs.o \
	common-boot_param.o common-pseudo_file.o $(fblogo-core:%=core-%.o))

# Each module loads without the other, so each has objects of its own from the shared sources.
# Kbuild would take KBUILD_MODNAME from the pattern's stem.
define shared-sources
$(obj)/kmod/$(1)/$(2)-%.o: modname := $(1)
$(obj)/kmod/$(1)/$(2)-%.o: $(src)/$(3)/%.c FORCE
	$$(call if_changed_rule,cc_o_c)
	$$(call cmd,force_checksrc)
endef
$(foreach module,splashfb fblogo, \
	$(eval $(call shared-sources,$(module),common,kmod/common)) \
	$(eval $(call shared-sources,$(module),core,bootlogo/src)))

FBLOGO_BMP ?= $(src)/art/kernel-logo.bmp
ifneq ($(shell head -c 2 $(FBLOGO_BMP) 2>/dev/null),BM)
$(error FBLOGO_BMP=$(FBLOGO_BMP): not a BMP file; `make modules LOGO=` converts any picture)
endif
AFLAGS_kmod/fblogo/builtin.o := -DFBLOGO_BUILTIN='"$(FBLOGO_BMP)"'
$(obj)/kmod/fblogo/builtin.o: $(FBLOGO_BMP)
