/* SPDX-License-Identifier: MIT */
/* The only code that touches a framebuffer. */
#ifndef BOOTLOGO_SRC_STORE_H
#define BOOTLOGO_SRC_STORE_H

#include "util.h"

/*
 * Device memory faults on unaligned stores, and on the cache instructions that memset may use.
 * Volatile keeps the compiler from turning these stores into either.
 */
typedef volatile uint8_t bl_store8;
typedef volatile uint16_t __attribute__((__may_alias__)) bl_store16;
typedef volatile uint32_t __attribute__((__may_alias__)) bl_store32;
typedef volatile uintptr_t __attribute__((__may_alias__)) bl_store_word;

/* Whether units of 2, 4 or 8 @bytes can be stored whole at @to. */
BL_INLINE bool bl_stores_whole(const uint8_t *to, uint32_t bytes)
{
	return BL_LITTLE_ENDIAN && bytes != 3 && !((uintptr_t)to & (bytes - 1));
}

/* Writes @count pixel values of @bytes each. */
void bootlogo_store(uint8_t *to, const uint32_t *pixels, uint32_t count, uint32_t bytes);
/* Writes one pixel value @count times. */
void bootlogo_store_run(uint8_t *to, uint32_t pixel, uint32_t count, uint32_t bytes);

#endif
