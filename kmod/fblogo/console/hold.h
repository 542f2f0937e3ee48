/* SPDX-License-Identifier: MIT */
/* Keeps the text console off the screen. Everything but init and exit needs the console lock. */
#ifndef FBLOGO_HOLD_H
#define FBLOGO_HOLD_H

#include <linux/types.h>

enum fblogo_hold {
	FBLOGO_HOLD_NONE,
	FBLOGO_HOLD_OURS,
	/* A program has made the console its own. */
	FBLOGO_HOLD_PROGRAM,
	/* It has been put back in text mode. */
	FBLOGO_HOLD_LOST,
};

/* The living process that controls the held console. */
enum fblogo_owner {
	FBLOGO_OWNER_NONE,
	FBLOGO_OWNER_SPLASH,
	FBLOGO_OWNER_OTHER,
};

void fblogo_hold_init(void (*on_change)(void));
void fblogo_hold_exit(void);

void fblogo_hold_take(void);
void fblogo_hold_pass_on(void);
void fblogo_hold_drop(void);
enum fblogo_hold fblogo_hold_check(void);
bool fblogo_hold_is_in_front(void);
void fblogo_hold_note_splash(void);
enum fblogo_owner fblogo_hold_owner(void);

#endif
