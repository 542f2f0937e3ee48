// SPDX-License-Identifier: MIT
/* Pixel formats: checking them, and packing and unpacking one colour. */
#include "format.h"

bool bootlogo_format_is_valid(uint32_t format)
{
	uint32_t bytes = bootlogo_format_bytes(format);
	uint32_t used = 0;
	uint32_t i;

	if (bytes < 2 || bytes > 4)
		return false;
	for (i = 0; i < BL_COLORS; i++) {
		uint32_t length = bl_length(format, i);

		if (!length || bl_offset(format, i) + length > bytes * 8 ||
		    used & bl_mask(format, i))
			return false;
		used |= bl_mask(format, i);
	}
	return true;
}

/* Finds the one run of ones in @mask. */
static bool measure_mask(uint32_t mask, uint32_t *offset, uint32_t *length)
{
	for (*offset = 0; mask && !(mask & 1); mask >>= 1)
		++*offset;
	for (*length = 0; mask & 1; mask >>= 1)
		++*length;
	return !mask;
}

bool bootlogo_channel_from_mask(struct bootlogo_channel *channel, uint32_t mask)
{
	uint32_t offset, length, kept, scale;

	if (!measure_mask(mask, &offset, &length))
		return false;
	kept = bl_min(length, 8);
	channel->shift = (uint8_t)(offset + length - kept);
	channel->mask = (uint8_t)((1u << kept) - 1);
	/* Multiplying by this repeats the channel from bit 15 down. */
	channel->scale = 0;
	for (scale = 0x10000u >> kept; kept && scale; scale >>= kept)
		channel->scale |= (uint16_t)scale;
	return true;
}

uint32_t bootlogo_format_from_masks(uint32_t bits, uint32_t red, uint32_t green, uint32_t blue)
{
	const uint32_t masks[BL_COLORS] = { red, green, blue };
	uint32_t format = bits / 8;
	uint32_t offset, length, i;

	if (bits > 32 || bits % 8)
		return 0;
	for (i = 0; i < BL_COLORS; i++) {
		if (!measure_mask(masks[i], &offset, &length) || length > 15)
			return 0;
		format = format << 9 | offset << 4 | length;
	}
	return bootlogo_format_is_valid(format) ? format : 0;
}

uint32_t bootlogo_pack(uint32_t format, uint32_t rgb)
{
	uint32_t pixel, i;

	if (!bootlogo_format_is_valid(format))
		return 0;
	pixel = bl_all_bits(bootlogo_format_bytes(format) * 8);
	for (i = 0; i < BL_COLORS; i++, rgb >>= 8) {
		uint32_t level = bl_nearest_level(rgb & 0xff, bl_length(format, i));

		pixel = (pixel & ~bl_mask(format, i)) | level << bl_offset(format, i);
	}
	return pixel;
}

uint32_t bootlogo_unpack(uint32_t format, uint32_t pixel)
{
	uint32_t rgb = 0;
	uint32_t i;

	for (i = 0; i < BL_COLORS; i++) {
		uint32_t level = (pixel & bl_mask(format, i)) >> bl_offset(format, i);

		rgb |= bl_repeat_bits(level, bl_length(format, i)) << 8 * i;
	}
	return rgb;
}
