/* SPDX-License-Identifier: MIT */
/* Carries userspace's picture from a framebuffer to the one that replaces it. */
#ifndef FBLOGO_RELAY_H
#define FBLOGO_RELAY_H

#include <linux/fb.h>

void fblogo_relay_save(const struct fb_info *info);
void fblogo_relay_restore(struct fb_info *info);
void fblogo_relay_forget(void);

#endif
