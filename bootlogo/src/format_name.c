// SPDX-License-Identifier: MIT
/* The names that the simple-framebuffer binding gives to pixel formats. */
#include "format.h"

static const struct {
	uint32_t format;
	char name[12];
} format_names[] = {
	{ BOOTLOGO_RGB565, "r5g6b5" },
	{ BOOTLOGO_FORMAT(16, 11, 5, 6, 5, 1, 5), "r5g5b5a1" },
	{ BOOTLOGO_XRGB1555, "x1r5g5b5" },
	{ BOOTLOGO_RGB888, "r8g8b8" },
	{ BOOTLOGO_XRGB8888, "x8r8g8b8" },
	{ BOOTLOGO_XBGR8888, "x8b8g8r8" },
	{ BOOTLOGO_XRGB2101010, "x2r10g10b10" },
};

const char *bootlogo_format_name(uint32_t format)
{
	size_t i;

	for (i = 0; i < sizeof(format_names) / sizeof(format_names[0]); i++)
		if (format_names[i].format == format)
			return format_names[i].name;
	return NULL;
}

/* A name spells out its channels from the top bit down, so any layout can be read from it. */
uint32_t bootlogo_format_from_name(const char *name)
{
	static const char letters[] = "rgbax";
	uint32_t masks[BL_COLORS] = { 0, 0, 0 };
	uint32_t bits = 0;

	while (name && *name) {
		uint32_t channel = 0, length = 0, i;

		while (letters[channel] != *name)
			if (!letters[++channel])
				return 0;
		while (*++name >= '0' && *name <= '9' && length < 16)
			length = length * 10 + (uint32_t)(*name - '0');
		bits += length;
		if (!length || length > 15 || bits > 32)
			return 0;
		for (i = 0; i < BL_COLORS; i++)
			masks[i] = masks[i] << length | (i == channel ? bl_all_bits(length) : 0);
	}
	return bootlogo_format_from_masks(bits, masks[0], masks[1], masks[2]);
}
