/* SPDX-License-Identifier: MIT */
/* Undoes fbcon=map:N with framebuffers that show nothing, and are gone again at once. */
#ifndef FBLOGO_STAND_IN_H
#define FBLOGO_STAND_IN_H

#include <linux/fb.h>

bool fblogo_stand_in_fetch_console(const struct fb_var_screeninfo *mode);
bool fblogo_is_stand_in(const struct device *dev);

#endif
