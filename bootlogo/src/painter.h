/* SPDX-License-Identifier: MIT */
/* One call of bootlogo_draw(): what is visible, where it goes, and how colours become pixels. */
#ifndef BOOTLOGO_SRC_PAINTER_H
#define BOOTLOGO_SRC_PAINTER_H

#include "surface.h"

struct bootlogo_painter {
	const struct bootlogo_surface *surface;
	uint32_t rotation;
	uint32_t bytes; /* of one pixel */
	uint32_t background; /* opaque */
	uint32_t background_pixel;
	uint32_t spare_bits; /* those outside the channels */
	bool blend;
	bool dither;
	bool byte_channels; /* each channel has 8 bits */

	/* The part of the picture that shows, on the upright screen and in the picture. */
	struct bootlogo_rect visible;
	uint32_t left;
	uint32_t top;

	/* How upright x and y change from one pixel of a framebuffer row to the next. */
	int32_t dx;
	int32_t dy;
};

/* The pixel value for the colour @argb at the upright position (@x, @y). */
uint32_t bootlogo_encode(const struct bootlogo_painter *painter, uint32_t argb, uint32_t x,
			 uint32_t y);

/* The same, in place, for part of a framebuffer row that starts at the upright (@x, @y). */
void bootlogo_encode_row(const struct bootlogo_painter *painter, uint32_t *colors, uint32_t count,
			 uint32_t x, uint32_t y);

/* Whether dithering gives @argb more than one pixel value. */
bool bootlogo_is_speckled(const struct bootlogo_painter *painter, uint32_t argb);

#endif
