/* SPDX-License-Identifier: MIT */
/* What a board gives the bootlogo command. */
#ifndef BOOTLOGO_U_BOOT_BOARD_H
#define BOOTLOGO_U_BOOT_BOARD_H

/* Up to 2024.07, U-Boot's other headers need this one first. */
#if __has_include(<common.h>)
#include <common.h>
#endif
#include <bootlogo/sequence.h>

/**
 * Describes the display, and leaves it off. Returns 0, or a negative errno. A board that has a
 * video driver needs none of its own, unless it is to flip.
 *
 * @screen: set its size, stride and format. Set its base only if the controller cannot scan out
 *	of U-Boot's heap. With @set_base, there must then be room for two frames, each rounded up to
 *	4 KiB.
 * @hooks: set @set_base, @wait_vsync and @backlight if the board has them. Their context is
 *	@screen. @read and @clean_cache are set already. Without @set_base, logos are drawn in
 *place.
 */
int bootlogo_board_init(struct bootlogo_surface *screen, struct bootlogo_board *hooks);

#endif
