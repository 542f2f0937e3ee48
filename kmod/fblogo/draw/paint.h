/* SPDX-License-Identifier: MIT */
/* Draws on one framebuffer. Needs fblogo_lock() and the framebuffer's own lock. */
#ifndef FBLOGO_PAINT_H
#define FBLOGO_PAINT_H

#include <linux/fb.h>

#include "draw/picture.h"

#define FBLOGO_NO_PROGRESS (-1)

void fblogo_paint_splash(struct fb_info *info, struct fblogo_picture *picture, int progress);
void fblogo_paint_progress(struct fb_info *info, int progress);
void fblogo_paint_banner(struct fb_info *info, struct fblogo_picture *picture);

#endif
