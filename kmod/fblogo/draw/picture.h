/* SPDX-License-Identifier: MIT */
/* The logo: the user's file where that can be shown, and else the built-in one. */
#ifndef FBLOGO_PICTURE_H
#define FBLOGO_PICTURE_H

#include <bootlogo/bootlogo.h>

struct fblogo_picture;

struct fblogo_picture *fblogo_picture_load(void);
void fblogo_picture_free(struct fblogo_picture *picture);
const struct bootlogo_image *fblogo_picture_for(struct fblogo_picture *picture,
						const struct bootlogo_rect *screen);

#endif
