# SPDX-License-Identifier: MIT
# U-Boot's build reads this, from cmd/bootlogo. add-to-u-boot puts the core's folders beside it.

bootlogo-has = $(shell grep -sl $(1) $(srctree)/$(2))

ifeq ($(call bootlogo-has,bootlogo_hand_over,boot/image-fdt.c),)
$(error bootlogo: nothing would hand the screen to Linux; run add-to-u-boot on this tree)
endif

ccflags-y += -I$(srctree)/cmd/bootlogo/include
ccflags-y += $(if $(call bootlogo-has,video_damage,include/video.h),-DHAVE_VIDEO_DAMAGE)
ccflags-y += $(if $(call bootlogo-has,VIDEO_RGBA8888,include/video.h),-DHAVE_VIDEO_RGBA8888)

obj-y += command.o kernel.o settings.o splash.o storage.o
obj-$(CONFIG_VIDEO) += autostart.o console.o video.o
obj-$(CONFIG_BOOTLOGO_PL111) += pl111.o
obj-y += $(patsubst %.c,src/%.o,$(notdir $(wildcard $(srctree)/cmd/bootlogo/src/*.c)))
