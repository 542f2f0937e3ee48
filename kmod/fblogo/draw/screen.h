/* SPDX-License-Identifier: MIT */
/* Any fbdev framebuffer, as a surface for the core to draw on. */
#ifndef FBLOGO_SCREEN_H
#define FBLOGO_SCREEN_H

#include <linux/fb.h>

#include <bootlogo/bootlogo.h>

bool fblogo_screen_surface(const struct fb_info *info, struct bootlogo_surface *surface);
bool fblogo_screen_open(struct fb_info *info);
void fblogo_screen_close(struct fb_info *info);
bool fblogo_screen_has_console(const struct fb_info *info);
void fblogo_screen_load_colors(struct fb_info *info);
void fblogo_screen_flush(struct fb_info *info, const struct bootlogo_rect *area);
void fblogo_screen_present(struct fb_info *info);

#endif
