# SPDX-License-Identifier: MIT
# make -C KDIR M=$PWD [FBLOGO_BMP=/absolute/path/logo.bmp]

obj-m := splashfb.o fblogo.o

ccflags-y := -I$(obj)/kmod -I$(src)/kmod/common -I$(src)/kmod/fblogo \
	-I$(src)/kmod/include -I$(src)/bootlogo/include

splashfb-y := $(addprefix kmod/splashfb/, main.o fbdev.o firmware.o memory.o mmap.o mode.o \
	supplies.o common-boot_param.o common-pseudo_file.o core-format.o core-format_name.o core-util.o)

# All of the core, but for what only a bootloader or splashfb calls.
fblogo-core := $(filter-out format_name handover mode sequence, \
	$(basename $(notdir $(sort $(wildcard $(src)/bootlogo/src/*.c)))))
fblogo-y := $(addprefix kmod/fblogo/, main.o changes.o crash.o events.o logo.o settings.o sysfs.o \
	$(addprefix console/, banner.o fbcon.o hold.o stand_in.o) \
	$(addprefix draw/, builtin.o drm.o firmware.o paint.o picture.o relay.o screen.o) \
	common-boot_param.o common-pseudo_file.o $(fblogo-core:%=core-%.o))

ifdef TRIPTYCH_PLACEHOLDERS
splashfb-y := kmod/splashfb/common-placeholder.o
fblogo-y := kmod/fblogo/common-placeholder.o
endif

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

# What this kernel has. See kmod/common/features.c.
quiet_cmd_features = PROBE   $@
cmd_features = for name in $$(sed -n 's/^.ifdef //p' $<); do \
	if $(CC) $(c_flags) -Werror -D$$name -fsyntax-only $< 2>/dev/null; then \
		echo "$(pound)define $$name 1"; \
	fi; done >$@
targets += kmod/kernel-features.h
clean-files += kmod/kernel-features.h
$(obj)/kmod/kernel-features.h: $(src)/kmod/common/features.c $(objtree)/include/config/auto.conf FORCE
	$(call if_changed,features)
$(addprefix $(obj)/,$(splashfb-y) $(fblogo-y)): $(obj)/kmod/kernel-features.h

FBLOGO_BMP ?= $(src)/art/kernel-logo.bmp
ifneq ($(shell head -c 2 $(FBLOGO_BMP) 2>/dev/null),BM)
$(error FBLOGO_BMP=$(FBLOGO_BMP): not a BMP file; `make modules LOGO=` converts any picture)
endif
AFLAGS_kmod/fblogo/draw/builtin.o := -DFBLOGO_BUILTIN='"$(FBLOGO_BMP)"'
$(obj)/kmod/fblogo/draw/builtin.o: $(FBLOGO_BMP)
