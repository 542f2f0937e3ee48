# SPDX-License-Identifier: MIT
# U-Boot's build reads this, from cmd/bootlogo. add-to-u-boot puts the core's folders beside it.

ccflags-y += -I$(srctree)/$(src)/include

obj-y += command.o settings.o storage.o kernel.o
obj-$(CONFIG_BOOTLOGO_PL111) += pl111.o
obj-y += $(patsubst %.c,src/%.o,$(notdir $(wildcard $(srctree)/$(src)/src/*.c)))
