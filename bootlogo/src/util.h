/* SPDX-License-Identifier: MIT */
/* Loads at any alignment, and arithmetic that needs no help from the compiler's runtime. */
#ifndef BOOTLOGO_SRC_UTIL_H
#define BOOTLOGO_SRC_UTIL_H

#include <bootlogo/bootlogo.h>

#define BL_INLINE static inline __attribute__((__always_inline__))
#define BL_NOINLINE __attribute__((__noinline__))

/* Guards code that only adds speed, so that a build for size leaves it out. */
#ifdef __OPTIMIZE_SIZE__
#define BL_FAST false
#else
#define BL_FAST true
#endif

/* Whether the processor orders bytes as files and framebuffers do. */
#if defined(__BYTE_ORDER__) && __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__
#define BL_LITTLE_ENDIAN false
#else
#define BL_LITTLE_ENDIAN true
#endif

/* Colours travel as 0xAARRGGBB, with straight alpha. */
#define BL_OPAQUE 0xff000000u

BL_INLINE uint32_t bl_load16(const uint8_t *at)
{
	return at[0] | (uint32_t)at[1] << 8;
}

BL_INLINE uint32_t bl_load24(const uint8_t *at)
{
	return bl_load16(at) | (uint32_t)at[2] << 16;
}

struct bl_unaligned32 {
	uint32_t value;
} __attribute__((__packed__, __may_alias__));

/* One load where the compiler may use unaligned ones, else four. */
BL_INLINE uint32_t bl_load32(const uint8_t *at)
{
	if (BL_LITTLE_ENDIAN)
		return ((const struct bl_unaligned32 *)at)->value;
	return bl_load24(at) | (uint32_t)at[3] << 24;
}

BL_INLINE uint32_t bl_min(uint32_t a, uint32_t b)
{
	return a < b ? a : b;
}

/* @value / 255 to the nearest, for up to 255 * 255. */
BL_INLINE uint32_t bl_div255(uint32_t value)
{
	value += 128;
	return (value + (value >> 8)) >> 8;
}

/* bl_load32() as a call, which is smaller where speed does not matter. */
uint32_t bootlogo_field(const uint8_t *header, size_t offset);

/* Long division, since many ARM cores have no instruction for it. */
uint32_t bootlogo_divide(uint32_t dividend, uint32_t divisor);

/* Whether the @size bytes at @data hold the text @magic at @offset. */
bool bootlogo_has_magic(const void *data, size_t size, size_t offset, const char *magic);

#endif
