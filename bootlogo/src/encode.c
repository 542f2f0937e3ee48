// SPDX-License-Identifier: MIT
/* Colours to pixel values: blending, dithering and packing. */
#include "format.h"
#include "painter.h"

/* @argb over an opaque @background. Red and blue share one multiplication. */
BL_INLINE uint32_t blend(uint32_t argb, uint32_t background)
{
	uint32_t alpha = argb >> 24;
	uint32_t red_blue, green;

	red_blue = (argb & 0xff00ff) * alpha + (background & 0xff00ff) * (255 - alpha) + 0x800080;
	red_blue = (red_blue + (red_blue >> 8 & 0xff00ff)) >> 8 & 0xff00ff;
	green = bl_div255((argb >> 8 & 0xff) * alpha + (background >> 8 & 0xff) * (255 - alpha));
	return BL_OPAQUE | red_blue | green << 8;
}

/* The 4x4 Bayer matrix, 0 to 15: a row is 16 bits, with its first entry lowest. */
BL_INLINE uint32_t dither_rank(uint32_t x, uint32_t y)
{
	uint32_t rows = y & 2 ? 0x5d7f91b3 : 0x6e4ca280;

	return rows >> ((y & 1) * 16 + (x & 3) * 4) & 15;
}

/* Taking off the bits that widening would repeat leaves an exact level with nothing to round. */
BL_INLINE uint32_t dither_level(uint32_t value, uint32_t length, uint32_t rank)
{
	return (value - (value >> length) + (rank << 4 >> length)) >> (8 - length);
}

/* The same for all three channels at once. */
BL_INLINE uint32_t dither565(uint32_t rgb, uint32_t rank)
{
	rgb -= (rgb >> 5 & 0x070007) | (rgb >> 6 & 0x300);
	rgb += (rank >> 1) * 0x010001 + (rank >> 2 << 8);
	return (rgb >> 8 & 0xf800) | (rgb >> 5 & 0x7e0) | (rgb >> 3 & 0x1f);
}

BL_INLINE uint32_t pack565(uint32_t rgb)
{
	uint32_t red_blue = (rgb & 0xff00ff) * 31 + 0x800080;

	red_blue += red_blue >> 8 & 0xff00ff;
	return (red_blue >> 13 & 0xf800) | bl_div255((rgb >> 8 & 0xff) * 63) << 5 |
	       (red_blue >> 8 & 0x1f);
}

BL_INLINE uint32_t pack_bytes(uint32_t format, uint32_t rgb)
{
	return (rgb & 0xff) << bl_offset(format, 0) | (rgb >> 8 & 0xff) << bl_offset(format, 1) |
	       (rgb >> 16 & 0xff) << bl_offset(format, 2);
}

static BL_NOINLINE uint32_t pack_any(uint32_t format, uint32_t rgb, bool dither, uint32_t rank)
{
	uint32_t pixel = 0;
	uint32_t i;

	for (i = 0; i < BL_COLORS; i++, rgb >>= 8) {
		uint32_t length = bl_length(format, i);
		uint32_t level = dither && length < 8 ? dither_level(rgb & 0xff, length, rank) :
							bl_nearest_level(rgb & 0xff, length);

		pixel |= level << bl_offset(format, i);
	}
	return pixel;
}

void bootlogo_encode_row(const struct bootlogo_painter *painter, uint32_t *colors, uint32_t count,
			 uint32_t x, uint32_t y)
{
	const uint32_t format = painter->surface->format;
	const uint32_t background = painter->background;
	const uint32_t spare_bits = painter->spare_bits;
	uint32_t *const end = colors + count;
	uint32_t *color;

	for (color = colors; painter->blend && color < end; color++)
		if (*color < BL_OPAQUE)
			*color = blend(*color, background);
	if (format == BOOTLOGO_XRGB8888)
		return;

	if (painter->byte_channels) {
		for (color = colors; color < end; color++)
			*color = pack_bytes(format, *color) | spare_bits;
	} else if (format == BOOTLOGO_RGB565 && !painter->dither) {
		for (color = colors; color < end; color++)
			*color = pack565(*color);
	} else {
		for (color = colors; color < end; color++, x += painter->dx, y += painter->dy) {
			uint32_t rank = dither_rank(x, y);

			/* A dithered background would show as a box on the flat screen around it.
			 */
			if (*color == background)
				*color = painter->background_pixel;
			else if (format == BOOTLOGO_RGB565)
				*color = dither565(*color, rank);
			else
				*color = pack_any(format, *color, painter->dither, rank) |
					 spare_bits;
		}
	}
}

uint32_t bootlogo_encode(const struct bootlogo_painter *painter, uint32_t argb, uint32_t x,
			 uint32_t y)
{
	bootlogo_encode_row(painter, &argb, 1, x, y);
	return argb;
}

bool bootlogo_is_speckled(const struct bootlogo_painter *painter, uint32_t argb)
{
	/* The lowest and the highest rank. */
	return bootlogo_encode(painter, argb, 0, 0) != bootlogo_encode(painter, argb, 0, 3);
}
