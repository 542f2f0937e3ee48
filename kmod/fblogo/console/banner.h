/* SPDX-License-Identifier: MIT */
/* layout=cpus: a row of logos above the text. All but init and exit need the console lock. */
#ifndef FBLOGO_BANNER_H
#define FBLOGO_BANNER_H

#include <bootlogo/bootlogo.h>

void fblogo_banner_init(void (*on_repaint)(void));
void fblogo_banner_exit(void);

void fblogo_banner_start(void);
void fblogo_banner_stop(void);
bool fblogo_banner_is_in_front(void);
u32 fblogo_banner_reserve(u32 height);
struct bootlogo_rect fblogo_banner_draw(const struct bootlogo_surface *surface,
					const struct bootlogo_image *image, u32 height);

#endif
