// SPDX-License-Identifier: MIT
/* Android's 565RLE: records of a 16-bit count and a 16-bit colour. */
#include "format.h"
#include "painter.h"
#include "source.h"
#include "store.h"

#define RECORD_BYTES 4
/* Up to this length, a loop in place beats a call. */
#define SHORT_RUN 8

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

BL_INLINE void store_record(uint8_t *to, uint32_t color, uint32_t count, uint32_t bytes)
{
	uint32_t pixel = bytes == 2 ? color : BL_OPAQUE | bl_widen565(color);

	if (count > SHORT_RUN) {
		bootlogo_store_run(to, pixel, count, bytes);
		return;
	}
	for (; count; count--, to += bytes) {
		if (bytes == 2)
			*(bl_store16 *)to = (uint16_t)pixel;
		else
			*(bl_store32 *)to = pixel;
	}
}

/* Writes the records straight out, as RGB565 or XRGB8888. Rows with no gap count as one. */
BL_INLINE void stream_records(const struct bootlogo_image *image, uint8_t *row, uint32_t stride,
			      uint32_t bytes)
{
	const bool gapless = stride == image->width * bytes;
	const uint32_t width = gapless ? image->width * image->height : image->width;
	uint32_t rows = gapless ? 1 : image->height;
	const uint8_t *record = image->source.data;
	uint32_t room = width;
	uint8_t *to = row;

	for (;; record += RECORD_BYTES) {
		uint32_t fields = bl_load32(record);
		uint32_t count = fields & 0xffff;

		/* Most runs are the single pixels of smooth edges. */
		if (count == 1 && room > 1) {
			store_record(to, fields >> 16, 1, bytes);
			to += bytes;
			room--;
			continue;
		}
		for (; count >= room; room = width) {
			store_record(to, fields >> 16, room, bytes);
			if (!--rows)
				return;
			count -= room;
			row += stride;
			to = row;
		}
		store_record(to, fields >> 16, count, bytes);
		to += count * bytes;
		room -= count;
	}
}

/* A logo is usually made for its screen, and then needs no turning, clipping or packing. */
static void paint_rle565(const struct bootlogo_painter *painter, const struct bootlogo_image *image)
{
	const struct bootlogo_surface *surface = painter->surface;
	const struct bootlogo_rect *visible = &painter->visible;
	uint8_t *corner = NULL;

	if (!painter->rotation && visible->width == image->width &&
	    visible->height == image->height && !(surface->stride & (painter->bytes - 1)))
		corner = bl_address(surface, visible->x, visible->y);
	if (corner && surface->format == BOOTLOGO_XRGB8888 && bl_stores_whole(corner, 4))
		stream_records(image, corner, surface->stride, 4);
	else if (corner && surface->format == BOOTLOGO_RGB565 && bl_stores_whole(corner, 2))
		stream_records(image, corner, surface->stride, 2);
	else
		bootlogo_paint_runs(painter, image);
}

uint64_t bootlogo_rle565_pixels(const void *data, size_t size)
{
	const uint8_t *record = data;
	uint64_t pixels = 0;

	for (; record && size >= RECORD_BYTES; size -= RECORD_BYTES, record += RECORD_BYTES)
		pixels += bl_load16(record);
	return pixels;
}

int bootlogo_use_rle565(struct bootlogo_image *image, uint32_t width, uint32_t height,
			uint64_t *pixels)
{
	int err =
		width && height ? bootlogo_set_size(image, width, height) : BOOTLOGO_ERR_NEEDS_SIZE;

	*pixels = bootlogo_rle565_pixels(image->source.data, image->source.size);
	if (err)
		return err;
	if (*pixels < width * height)
		return BOOTLOGO_ERR_WRONG_SIZE;
	image->source.next_run = next_rle565_run;
	image->source.paint = BL_FAST ? paint_rle565 : bootlogo_paint_runs;
	return 0;
}

int bootlogo_open_rle565(struct bootlogo_image *image, const void *data, size_t size,
			 uint32_t width, uint32_t height)
{
	int err = bootlogo_begin_open(image, data, size);
	uint64_t pixels;

	if (!err)
		err = bootlogo_use_rle565(image, width, height, &pixels);
	return bootlogo_end_open(image, BOOTLOGO_KIND_RLE565, err);
}
