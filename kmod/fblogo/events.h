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

/* Returns once subscribers have heard of all that has happened. */
void fblogo_events_flush(void);
/* Waits for the work that is queued, then runs @function there, unless it is NULL. */
void fblogo_queue_call(void (*function)(void *data), void *data);

/* Takes the console lock, and keeps every framebuffer from going away. Notifiers run under it. */
void fblogo_lock(void);
void fblogo_unlock(void);

/* The framebuffer of this number, or NULL. Call it under fblogo_lock(). */
struct fb_info *fblogo_framebuffer(unsigned int node);
/* Likewise the first that passes @test, or the first of all without one. */
struct fb_info *fblogo_find_framebuffer(bool (*test)(const struct fb_info *info));

/*
 * Some kernels must be polled for changes, which stops while no subscriber watches. Each does from
 * the start. Call it under fblogo_lock(), with false and true in turn.
 */
void fblogo_events_watch(bool is_watching);

#endif
