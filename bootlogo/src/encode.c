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

/* The 4x4 Bayer matrix, 0 to 15. */
static uint32_t dither_rank(uint32_t x, uint32_t y)
{
	x ^= y;
	return (x & 1) << 3 | (y & 1) << 2 | (x & 2) | (y & 2) >> 1;
}

/* One of the two levels around @value, so that over all ranks they average to it. */
static uint32_t dither_level(uint32_t value, uint32_t length, uint32_t rank)
{
	uint32_t level = value >> (8 - length);
	uint32_t below, above;

	if (bl_repeat_bits(level, length) > value)
		level--;
	below = bl_repeat_bits(level, length);
	above = bl_repeat_bits(level + 1, length);
	return level + ((value - below) * 32 > (above - below) * (2 * rank + 1));
}

static BL_NOINLINE uint32_t encode_any(const struct bootlogo_painter *painter, uint32_t argb,
				       uint32_t x, uint32_t y)
{
	uint32_t format = painter->surface->format;
	uint32_t pixel = painter->spare_bits;
	bool dither;
	uint32_t i;

	if (argb < BL_OPAQUE)
		argb = blend(argb, painter->background);
	/* A dithered background would show as a box on the flat screen around it. */
	dither = painter->dither && argb != painter->background;
	for (i = 0; i < BL_COLORS; i++, argb >>= 8) {
		uint32_t length = bl_length(format, i);
		uint32_t level = dither && length < 8 ?
					 dither_level(argb & 0xff, length, dither_rank(x, y)) :
					 bl_nearest_level(argb & 0xff, length);

		pixel |= level << bl_offset(format, i);
	}
	return pixel;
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

uint32_t bootlogo_encode(const struct bootlogo_painter *painter, uint32_t argb, uint32_t x,
			 uint32_t y)
{
	uint32_t format = painter->surface->format;

	if (argb >= BL_OPAQUE && !painter->dither) {
		if (format == BOOTLOGO_XRGB8888)
			return argb;
		if (format == BOOTLOGO_RGB565)
			return pack565(argb);
		if (painter->byte_channels)
			return pack_bytes(format, argb) | painter->spare_bits;
	}
	return encode_any(painter, argb, x, y);
}

void bootlogo_encode_row(const struct bootlogo_painter *painter, uint32_t *colors, uint32_t count,
			 uint32_t x, uint32_t y)
{
	const uint32_t format = painter->surface->format;
	const uint32_t background = painter->background;
	const uint32_t spare_bits = painter->spare_bits;
	const bool plain565 = format == BOOTLOGO_RGB565 && !painter->dither;
	const bool byte_channels = painter->byte_channels;
	uint32_t i;

	for (i = 0; i < count; i++) {
		uint32_t argb = colors[i];

		if (argb < BL_OPAQUE)
			argb = blend(argb, background);
		if (plain565)
			colors[i] = pack565(argb);
		else if (byte_channels)
			colors[i] = pack_bytes(format, argb) | spare_bits;
		else
			colors[i] =
				encode_any(painter, argb, x + i * painter->dx, y + i * painter->dy);
	}
}
