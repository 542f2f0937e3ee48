/* SPDX-License-Identifier: MIT */
/* The channels of a pixel format. They are numbered as in 0xAARRGGBB: blue is 0. */
#ifndef BOOTLOGO_SRC_FORMAT_H
#define BOOTLOGO_SRC_FORMAT_H

#include "util.h"

#define BL_COLORS 3
#define BL_ALPHA 3

BL_INLINE uint32_t bl_offset(uint32_t format, uint32_t channel)
{
	return format >> (9 * channel + 4) & 31;
}

BL_INLINE uint32_t bl_length(uint32_t format, uint32_t channel)
{
	return format >> 9 * channel & 15;
}

BL_INLINE uint32_t bl_mask(uint32_t format, uint32_t channel)
{
	return ((1u << bl_length(format, channel)) - 1) << bl_offset(format, channel);
}

/* Every bit of a pixel of 1 to 32 bits. */
BL_INLINE uint32_t bl_all_bits(uint32_t bits)
{
	return ~0u >> (32 - bits);
}

/* The level of up to 15 bits that is nearest to an 8-bit @value. */
BL_INLINE uint32_t bl_nearest_level(uint32_t value, uint32_t length)
{
	uint32_t whole = 0;

	if (length >= 8) {
		length -= 8;
		whole = value << length;
	}
	return whole + bl_div255((value << length) - value);
}

/* A @level of up to 15 bits as 8 bits. */
BL_INLINE uint32_t bl_repeat_bits(uint32_t level, uint32_t length)
{
	uint32_t value = level << 8 >> length;

	for (; length && length < 8; length *= 2)
		value |= value >> length;
	return value;
}

/* One channel of a stored pixel, as 8 bits. */
BL_INLINE uint32_t bl_widen(const struct bootlogo_channel *channel, uint32_t pixel)
{
	return (pixel >> channel->shift & channel->mask) * channel->scale >> 8;
}

BL_INLINE uint32_t bl_widen565(uint32_t pixel)
{
	uint32_t red_blue = (pixel & 0xf800) << 8 | (pixel & 0x1f) << 3;
	uint32_t green = (pixel & 0x7e0) << 5;

	return red_blue | (red_blue >> 5 & 0x070007) | green | (green >> 6 & 0x300);
}

bool bootlogo_format_is_valid(uint32_t format);

/* Prepares @channel for bl_widen(). Fails if @mask has a gap. */
bool bootlogo_channel_from_mask(struct bootlogo_channel *channel, uint32_t mask);

#endif
