/* SPDX-License-Identifier: MIT */
/* Learns of mode changes and unblanks, in whichever way this kernel allows. */
#ifndef FBLOGO_CHANGES_H
#define FBLOGO_CHANGES_H

#include <linux/fb.h>

#include <fblogo/notifier.h>

/* @report may be called in any context. */
void fblogo_changes_init(void (*report)(unsigned int node, enum fblogo_event event));
void fblogo_changes_exit(void);

/* Reports how a framebuffer differs from the last look. Returns whether looking is needed. */
bool fblogo_changes_look(const struct fb_info *info);

#endif
