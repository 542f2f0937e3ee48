/* SPDX-License-Identifier: MIT */
/* The DRM driver behind a framebuffer, if there is one. fblogo does not link against DRM. */
#ifndef FBLOGO_DRM_H
#define FBLOGO_DRM_H

#include <linux/fb.h>

bool fblogo_is_drm(const struct fb_info *info);
void fblogo_drm_finish_damage(const struct fb_info *info);
bool fblogo_drm_has_master(const struct fb_info *info);

#endif
