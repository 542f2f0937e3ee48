/* SPDX-License-Identifier: MIT */
/* What the module's parameters and the kernel command line ask for. */
#ifndef FBLOGO_SETTINGS_H
#define FBLOGO_SETTINGS_H

#include <bootlogo/bootlogo.h>

struct fblogo_size {
	u32 width;
	u32 height;
};

struct fblogo_settings {
	struct bootlogo_placement placement;
	/* Nobody named a rotation, so the panel's own orientation decides. */
	bool follow_panel;
	/* layout=cpus */
	bool per_cpu;
	bool nologo;
	/* fbcon=map: is on the command line, so fbcon may not bind by itself. */
	bool fbcon_mapped;
};

extern struct fblogo_settings fblogo_settings;

struct fb_info;

void fblogo_settings_init(void);
struct bootlogo_placement fblogo_placement_on(const struct fb_info *info);
char *fblogo_settings_file(struct fblogo_size *size);

#endif
