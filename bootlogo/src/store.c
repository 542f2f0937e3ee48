// SPDX-License-Identifier: MIT
#include "store.h"

static void store_bytes(uint8_t *to, uint32_t pixel, uint32_t bytes)
{
	for (; bytes; bytes--, pixel >>= 8)
		*(bl_store8 *)to++ = (uint8_t)pixel;
}

/* Pixels of 24 bits go four at a time, as three words. A @step of 0 repeats one pixel. */
static void store_packed(uint8_t *to, const uint32_t *pixels, size_t step, uint32_t count,
			 uint32_t bytes)
{
	while (count) {
		if (BL_LITTLE_ENDIAN && bytes == 3 && !((uintptr_t)to & 3)) {
			for (; count > 4; count -= 4, pixels += 4 * step, to += 12) {
				uint32_t second = pixels[step], third = pixels[2 * step];
				bl_store32 *words = (bl_store32 *)to;

				words[0] = pixels[0] | second << 24;
				words[1] = second >> 8 | third << 16;
				words[2] = third >> 16 | pixels[3 * step] << 8;
			}
		}
		store_bytes(to, *pixels, bytes);
		to += bytes;
		if (--count)
			pixels += step;
	}
}

void bootlogo_store(uint8_t *to, const uint32_t *pixels, uint32_t count, uint32_t bytes)
{
	const uint32_t *end = pixels + count;

	if (!bl_stores_whole(to, bytes)) {
		store_packed(to, pixels, 1, count, bytes);
	} else if (bytes == 4) {
		for (; BL_FAST && end - pixels >= 4; pixels += 4, to += 16) {
			bl_store32 *words = (bl_store32 *)to;

			words[0] = pixels[0];
			words[1] = pixels[1];
			words[2] = pixels[2];
			words[3] = pixels[3];
		}
		for (; pixels < end; to += 4)
			*(bl_store32 *)to = *pixels++;
	} else {
		if ((uintptr_t)to & 2 && count) {
			*(bl_store16 *)to = (uint16_t)*pixels++;
			to += 2;
		}
		for (; end - pixels >= 2; pixels += 2, to += 4)
			*(bl_store32 *)to = pixels[0] | pixels[1] << 16;
		if (pixels < end)
			*(bl_store16 *)to = (uint16_t)*pixels;
	}
}

/* Returns how many of the @size bytes at @to it has filled with @word. */
BL_INLINE size_t store_string(uint8_t *to, uintptr_t word, size_t size)
{
#if defined(__x86_64__) && defined(__LP64__)
	/* The string instruction is slow to start, and then twice as fast as any loop. */
	size_t words = size / 8;

	if (BL_FAST && size >= 2048) {
		__asm__ volatile("rep stosq" : "+D"(to), "+c"(words) : "a"(word) : "memory");
		return size / 8 * 8;
	}
#endif
	(void)to, (void)word, (void)size;
	return 0;
}

void bootlogo_store_run(uint8_t *to, uint32_t pixel, uint32_t count, uint32_t bytes)
{
	const size_t word_bytes = sizeof(uintptr_t);
	size_t left = (size_t)count * bytes;
	uintptr_t word;
	size_t filled;

	if (!bl_stores_whole(to, bytes)) {
		store_packed(to, &pixel, 0, count, bytes);
		return;
	}
	if (bytes == 2)
		pixel |= pixel << 16;
	word = pixel | (uintptr_t)pixel << 16 << 16;

	if ((uintptr_t)to & 2 && left) {
		*(bl_store16 *)to = (uint16_t)pixel;
		to += 2;
		left -= 2;
	}
	if ((uintptr_t)to & (word_bytes - 1) && left >= 4) {
		*(bl_store32 *)to = pixel;
		to += 4;
		left -= 4;
	}
	filled = store_string(to, word, left);
	to += filled;
	left -= filled;
	for (; left >= 8 * word_bytes; left -= 8 * word_bytes, to += 8 * word_bytes) {
		bl_store_word *words = (bl_store_word *)to;

		words[0] = word;
		words[1] = word;
		words[2] = word;
		words[3] = word;
		words[4] = word;
		words[5] = word;
		words[6] = word;
		words[7] = word;
	}
	for (; left >= 4; left -= 4, to += 4)
		*(bl_store32 *)to = pixel;
	if (left)
		*(bl_store16 *)to = (uint16_t)pixel;
}
