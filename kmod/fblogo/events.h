/* SPDX-License-Identifier: MIT */
/* The side of the notifier that only fblogo itself uses. */
#ifndef FBLOGO_EVENTS_H
#define FBLOGO_EVENTS_H

#include <linux/fb.h>

#include <fblogo/notifier.h>

/* Ordered, and frozen while the system sleeps. */
extern struct workqueue_struct *fblogo_queue;

int fblogo_events_init(void);
void fblogo_events_exit(void);
void fblogo_events_flush(void);

/* Takes the console lock, and keeps every framebuffer from going away. Notifiers run under it. */
void fblogo_lock(void);
void fblogo_unlock(void);

/* The framebuffer of this number, or NULL. Call it under fblogo_lock(). */
struct fb_info *fblogo_framebuffer(unsigned int node);

#endif
