// SPDX-License-Identifier: MIT
/* Android's 565RLE: records of a 16-bit count and a 16-bit colour. */
#include "format.h"
#include "source.h"

#define RECORD_BYTES 4

static int next_rle565_run(const struct bootlogo_image *image, struct bootlogo_cursor *cursor)
{
	const uint8_t *record = image->source.data + cursor->offset;

	if (image->source.size - cursor->offset < RECORD_BYTES)
		return BOOTLOGO_ERR_WRONG_SIZE;
	cursor->offset += RECORD_BYTES;
	cursor->count = bl_load16(record);
	cursor->argb = BL_OPAQUE | bl_widen565(bl_load16(record + 2));
	return 0;
}

uint64_t bootlogo_rle565_pixels(const void *data, size_t size)
{
	const uint8_t *record = data;
	uint64_t pixels = 0;

	for (; record && size >= RECORD_BYTES; size -= RECORD_BYTES, record += RECORD_BYTES)
		pixels += bl_load16(record);
	return pixels;
}

static int describe_rle565(struct bootlogo_image *image, uint32_t width, uint32_t height)
{
	int err =
		width && height ? bootlogo_set_size(image, width, height) : BOOTLOGO_ERR_NEEDS_SIZE;

	if (err)
		return err;
	if (bootlogo_rle565_pixels(image->source.data, image->source.size) < width * height)
		return BOOTLOGO_ERR_WRONG_SIZE;
	image->source.next_run = next_rle565_run;
	image->source.paint = bootlogo_paint_runs;
	return 0;
}

int bootlogo_open_rle565(struct bootlogo_image *image, const void *data, size_t size,
			 uint32_t width, uint32_t height)
{
	int err = bootlogo_begin_open(image, data, size);

	if (!err)
		err = describe_rle565(image, width, height);
	return bootlogo_end_open(image, BOOTLOGO_KIND_RLE565, err);
}
