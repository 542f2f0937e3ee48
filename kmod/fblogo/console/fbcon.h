/* SPDX-License-Identifier: MIT */
/* Requests to the framebuffer console. They take the console lock themselves. */
#ifndef FBLOGO_FBCON_H
#define FBLOGO_FBCON_H

#include <linux/fb.h>

void fblogo_fbcon_bind(const struct fb_var_screeninfo *mode);
void fblogo_fbcon_rotate(u32 degrees);

#endif
