// SPDX-License-Identifier: MIT
/*
 * RLE4, RLE8 and OS/2's RLE24. A packet is a count and a value to repeat, or a zero and then an
 * escape or the length of a list of pixels. Pixels that no packet paints are transparent.
 */
#include "source.h"

enum bmp_escape {
	BMP_END_OF_ROW,
	BMP_END_OF_PICTURE,
	BMP_DELTA,
};

static int skip_escape(const struct bootlogo_image *image, struct bootlogo_cursor *cursor,
		       const uint8_t *packet, size_t left)
{
	uint32_t x = 0, rows = 1;

	if (packet[1] == BMP_END_OF_PICTURE) {
		rows = image->height;
	} else if (packet[1] == BMP_DELTA) {
		if (left < 4)
			return BOOTLOGO_ERR_TRUNCATED;
		x = bl_min(cursor->x + packet[2], image->width);
		rows = packet[3];
		cursor->offset += 2;
	}
	cursor->offset += 2;
	cursor->count = rows * image->width + x - cursor->x;
	cursor->argb = 0;
	cursor->x = (uint16_t)x;
	return 0;
}

static BL_NOINLINE uint32_t packet_color(const struct bootlogo_source *source,
					 const uint8_t *values, uint32_t index)
{
	const struct bl_palette palette = bl_palette_of(source);

	if (palette.entries)
		return bl_indexed_color(&palette, values, index * palette.bits);
	return BL_OPAQUE | bl_load24(values + 3 * index);
}

int bootlogo_next_bmp_run(const struct bootlogo_image *image, struct bootlogo_cursor *cursor)
{
	const struct bootlogo_source *source = &image->source;
	const uint8_t *packet = source->data + cursor->offset;
	size_t left = source->size - cursor->offset;
	uint32_t pixels, bytes, index = cursor->done, count = 1;
	const uint8_t *values;

	if (left < 2)
		return BOOTLOGO_ERR_TRUNCATED;
	if (packet[0]) {
		pixels = packet[0];
		values = packet + 1;
		bytes = source->palette ? 2 : 4;
		/* An RLE4 run alternates between two colours. */
		index &= source->bits == 4;
		if (source->bits != 4 || *values >> 4 == (*values & 15))
			count = pixels;
	} else if (packet[1] > BMP_DELTA) {
		pixels = packet[1];
		values = packet + 2;
		bytes = 2 + (pixels * source->bits + 15) / 16 * 2;
	} else {
		return skip_escape(image, cursor, packet, left);
	}
	if (left < bytes)
		return BOOTLOGO_ERR_TRUNCATED;

	cursor->argb = packet_color(source, values, index);
	/* Some writers encode a row's padding too. */
	cursor->count = bl_min(count, image->width - cursor->x);
	cursor->x += (uint16_t)cursor->count;
	cursor->done += (uint16_t)count;
	if (cursor->done >= pixels || cursor->x == image->width) {
		cursor->done = 0;
		cursor->offset += bytes;
	}
	return 0;
}
