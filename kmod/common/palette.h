/* SPDX-License-Identifier: MIT */
/* The pixel values in which fbcon draws on a true-colour screen. */
#ifndef KMOD_PALETTE_H
#define KMOD_PALETTE_H

#include <linux/fb.h>

#define FBCON_COLORS 16

/* @value has 16 bits, as in a colour map. */
static inline u32 pack_channel(u16 value, const struct fb_bitfield *field)
{
	return (u32)value >> (16 - min(field->length, 16U)) << field->offset;
}

#endif
