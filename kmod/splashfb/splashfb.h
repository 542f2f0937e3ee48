/* SPDX-License-Identifier: MIT */
#ifndef SPLASHFB_H
#define SPLASHFB_H

#include <linux/fb.h>
#include <linux/list.h>
#include <linux/mutex.h>
#include <linux/platform_device.h>

#include "palette.h"

/* A framebuffer, as the firmware or the module's parameters describe it. */
struct splashfb_mode {
	u64 base; /* 0 for a framebuffer in RAM */
	u32 width;
	u32 height;
	u32 stride;
	u32 buffers;
	u32 bits;
	struct fb_bitfield red, green, blue, transp;
};

/* Lives until the last process closes the framebuffer, which can be long after remove(). */
struct splashfb {
	struct fb_info *info;
	struct splashfb_mode mode;
	u32 palette[FBCON_COLORS];
	struct resource *region;

	void __iomem *hardware;
	/* Holds the pixels when there is no hardware, while it is blanked, and once it is gone. */
	void *ram;

	struct mutex lock; /* guards what follows, and page faults */
	bool in_ram;
	bool detached;
	struct list_head mappings;
};

/* mode.c */
int splashfb_parse_format(struct splashfb_mode *mode, const char *name);
int splashfb_check_mode(struct device *dev, struct splashfb_mode *mode);

/* firmware.c */
int splashfb_mode_from_node(struct device *dev, struct splashfb_mode *mode);
int splashfb_mode_from_screen_info(struct device *dev, struct splashfb_mode *mode, bool is_vesa);
int splashfb_panel_turns(struct device *dev, const struct splashfb_mode *mode);
int splashfb_mode_from_simplefb(struct device *dev, struct splashfb_mode *mode);

/* supplies.c */
void splashfb_hold_supplies(struct device *dev);

/* memory.c */
int splashfb_memory_init(struct splashfb *fb, struct platform_device *pdev, bool exclusive);
int splashfb_memory_blank(struct splashfb *fb, bool blank);
void splashfb_memory_detach(struct splashfb *fb);
void splashfb_memory_free(struct splashfb *fb);

/* mmap.c */
int splashfb_mmap(struct fb_info *info, struct vm_area_struct *vma);
void splashfb_unmap_all(struct splashfb *fb);

/* fbdev.c */
struct splashfb *splashfb_register(struct platform_device *pdev, const struct splashfb_mode *mode,
				   bool exclusive);
void splashfb_unregister(struct splashfb *fb);
void splashfb_wait_until_freed(void);

static inline size_t splashfb_size(const struct splashfb_mode *mode)
{
	return (size_t)mode->stride * mode->height * mode->buffers;
}

/* The size of the whole pages that the framebuffer touches. */
static inline size_t splashfb_span(const struct splashfb_mode *mode)
{
	return PAGE_ALIGN(offset_in_page(mode->base) + splashfb_size(mode));
}

#endif
