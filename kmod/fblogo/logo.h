/* SPDX-License-Identifier: MIT */
/* Who has the screen, and when the logo is drawn. Each call returns with the screen up to date. */
#ifndef FBLOGO_LOGO_H
#define FBLOGO_LOGO_H

#include "draw/paint.h"

enum fblogo_state {
	/* There is no framebuffer yet. */
	FBLOGO_WAITING,
	FBLOGO_SHOWING,
	/* Another console is in front. */
	FBLOGO_HIDDEN,
	FBLOGO_USERSPACE,
	FBLOGO_RELEASED,
};

int fblogo_logo_init(void);
void fblogo_logo_exit(void);

enum fblogo_state fblogo_logo_state(void);
int fblogo_logo_reload(void);
void fblogo_logo_hand_over(void);
bool fblogo_logo_has_given_way(void);
bool fblogo_logo_release(void);
int fblogo_logo_progress(void);
void fblogo_logo_set_progress(int percent);

#endif
