/* SPDX-License-Identifier: MIT */
/* A 5x9 font: seven rows above the baseline and two below. */
#ifndef BOOTLOGO_SRC_FONT_H
#define BOOTLOGO_SRC_FONT_H

#include "util.h"

#define BL_GLYPH_WIDTH 5
#define BL_GLYPH_HEIGHT 9

/* One row of a character, its left pixel in bit 4. Anything but printable ASCII is a box. */
uint32_t bootlogo_glyph_row(uint8_t character, uint32_t row);

#endif
