// SPDX-License-Identifier: MIT
/* Paints run-length pictures, which can only be read from the start. */
#include "cursor.h"
#include "painter.h"
#include "store.h"

/* A turned picture is read this many rows at once, so that each store fills a cache line. */
#define LANES 16

BL_INLINE bool is_speckled(const struct bootlogo_painter *painter, uint32_t argb)
{
	return painter->dither && bootlogo_is_speckled(painter, argb);
}

BL_INLINE uint32_t encode_run(const struct bootlogo_painter *painter, uint32_t argb, uint32_t x,
			      uint32_t y)
{
	if (BL_FAST && argb >= BL_OPAQUE && painter->surface->format == BOOTLOGO_XRGB8888)
		return argb;
	return bootlogo_encode(painter, argb, x, y);
}

/* The upright area of @rows visible rows, after the @done that come first in the file. */
static struct bootlogo_rect band_area(const struct bootlogo_painter *painter,
				      const struct bootlogo_image *image, uint32_t done,
				      uint32_t rows)
{
	struct bootlogo_rect band = painter->visible;

	band.y += (int32_t)(image->source.bottom_up ? band.height - done - rows : done);
	band.height = rows;
	return band;
}

/* The next three take @cursor from the first visible pixel of one row to that of a later row. */

/* Paints the whole rows that are of one colour as one rectangle, and returns how many. */
static BL_NOINLINE uint32_t paint_flat_rows(const struct bootlogo_painter *painter,
					    const struct bootlogo_image *image,
					    struct bootlogo_cursor *cursor, uint32_t done)
{
	struct bootlogo_rect band;
	uint32_t argb, rows = 0;

	bl_lengthen_run(image, cursor);
	argb = cursor->argb;
	if (cursor->count < image->width || is_speckled(painter, argb))
		return 0;
	do {
		cursor->count -= image->width;
		bl_lengthen_run(image, cursor);
	} while (done + ++rows < painter->visible.height && cursor->count >= image->width &&
		 cursor->argb == argb);
	band = band_area(painter, image, done, rows);
	bootlogo_fill_pixel(painter->surface, painter->rotation, &band,
			    bootlogo_encode(painter, argb, 0, 0));
	return rows;
}

/* Paints one row of a picture that is upright or upside down. */
static BL_NOINLINE uint32_t paint_row(const struct bootlogo_painter *painter,
				      const struct bootlogo_image *image,
				      struct bootlogo_cursor *cursor, uint32_t done)
{
	struct bootlogo_rect row = band_area(painter, image, done, 1);
	struct bootlogo_rect area = bootlogo_turn(painter->surface, painter->rotation, &row);
	uint8_t *start = bl_address(painter->surface, area.x, area.y);
	uint32_t x, count;

	for (x = 0; x < row.width; x += count) {
		uint32_t pixel;
		uint8_t *to;

		bl_load_run(image, cursor);
		count = bl_min(cursor->count, row.width - x);
		if (count > 1 && is_speckled(painter, cursor->argb))
			count = 1;
		cursor->count -= count;
		pixel = encode_run(painter, cursor->argb, row.x + x, row.y);
		to = start + (painter->dx > 0 ? x : row.width - x - count) * painter->bytes;
		if (BL_FAST && count == 1 && painter->bytes == 4 && bl_stores_whole(to, 4))
			*(bl_store32 *)to = pixel;
		else
			bootlogo_store_run(to, pixel, count, painter->bytes);
	}
	bl_skip_pixels(image, cursor, image->width - row.width);
	return 1;
}

/* Stores all the lanes at 32 bits on @times rows, two to a word. The words stay in registers. */
BL_INLINE void repeat_words(uint8_t *first, uint32_t stride, const uint32_t *pixels, uint32_t times)
{
	uintptr_t pairs[LANES / 2];
	size_t at, i;

#pragma GCC unroll 8
	for (i = 0; i < LANES / 2; i++)
		pairs[i] = pixels[2 * i] | (uintptr_t)pixels[2 * i + 1] << 16 << 16;
	for (at = 0; times; times--, at += stride) {
#pragma GCC unroll 8
		for (i = 0; i < LANES / 2; i++)
			((bl_store_word *)(first + at))[i] = pairs[i];
	}
}

/* Stores the same @count pixels on @times framebuffer rows, from (@x, @y) down. */
static void repeat_column(const struct bootlogo_painter *painter, uint32_t x, uint32_t y,
			  const uint32_t *pixels, uint32_t count, uint32_t times)
{
	const uint32_t stride = painter->surface->stride, bytes = painter->bytes;
	uint8_t *first = bl_address(painter->surface, x, y);
	size_t at;

	if (BL_FAST && count == LANES && bytes == 4 && sizeof(uintptr_t) == 8 &&
	    bl_stores_whole(first, 8) && !(stride & 7)) {
		repeat_words(first, stride, pixels, times);
		return;
	}
	for (at = 0; times; times--, at += stride)
		bootlogo_store(first + at, pixels, count, bytes);
}

/* Paints some rows of a sideways picture. Their columns are rows of the framebuffer. */
static BL_NOINLINE uint32_t paint_lanes(const struct bootlogo_painter *painter,
					const struct bootlogo_image *image,
					struct bootlogo_cursor *cursor, uint32_t done)
{
	uint32_t rows = bl_min(painter->visible.height - done, LANES);
	struct bootlogo_rect band = band_area(painter, image, done, rows);
	struct bootlogo_rect area = bootlogo_turn(painter->surface, painter->rotation, &band);
	bool reversed = image->source.bottom_up == (painter->dy > 0);
	struct bootlogo_cursor lanes[LANES];
	uint32_t pixels[LANES];
	uint32_t x = 0, same = 0, i;

	for (i = 0; i < rows; i++) {
		lanes[reversed ? rows - 1 - i : i] = *cursor;
		bl_skip_pixels(image, cursor, image->width);
	}
	while (x < band.width) {
		uint32_t painted = same;

		/* The column repeats until one of its runs ends. */
		same = painter->dither ? 1 : band.width - x;
		for (i = 0; i < rows; i++) {
			lanes[i].count -= painted;
			if (!lanes[i].count || !x || painter->dither) {
				bl_load_run(image, &lanes[i]);
				pixels[i] =
					encode_run(painter, lanes[i].argb, band.x + x,
						   band.y + (painter->dy > 0 ? i : rows - 1 - i));
			}
			same = bl_min(same, lanes[i].count);
		}
		repeat_column(painter, area.x,
			      area.y + (painter->dy < 0 ? x : band.width - x - same), pixels, rows,
			      same);
		x += same;
	}
	return rows;
}

/* Puts @cursor on the first visible pixel that the file holds. */
static void skip_hidden(const struct bootlogo_painter *painter, const struct bootlogo_image *image,
			struct bootlogo_cursor *cursor)
{
	uint32_t hidden_rows = painter->top;

	if (image->source.bottom_up)
		hidden_rows = image->height - painter->top - painter->visible.height;
	bl_skip_pixels(image, cursor, hidden_rows * image->width + painter->left);
}

/*
 * Paints the columns of one colour on both sides of a logo, and leaves the rest as @painter's
 * visible part. Sideways they are rows of the framebuffer, which fill far quicker than lanes.
 */
static BL_NOINLINE void paint_margins(struct bootlogo_painter *painter,
				      const struct bootlogo_image *image)
{
	const struct bootlogo_rect all = painter->visible;
	struct bootlogo_cursor cursor = { 0 };
	uint32_t first = all.width, end = 0, margin, row, x, count;

	skip_hidden(painter, image, &cursor);
	bl_load_run(image, &cursor);
	margin = cursor.argb;
	for (row = 0; row < all.height && (first || end < all.width); row++) {
		for (x = 0; x < all.width; x += count) {
			bl_load_run(image, &cursor);
			count = bl_min(cursor.count, all.width - x);
			cursor.count -= count;
			if (cursor.argb != margin && x < first)
				first = x;
			if (cursor.argb != margin && x + count > end)
				end = x + count;
		}
		bl_skip_pixels(image, &cursor, image->width - all.width);
	}
	if (!end || is_speckled(painter, margin))
		return;
	painter->left += first;
	painter->visible.x += (int32_t)first;
	painter->visible.width = end - first;
	bootlogo_fill_around(painter->surface, painter->rotation, &all, &painter->visible,
			     bootlogo_encode(painter, margin, 0, 0));
}

void bootlogo_paint_runs(const struct bootlogo_painter *painter, const struct bootlogo_image *image)
{
	struct bootlogo_cursor cursor = { 0 };
	struct bootlogo_painter inner;
	uint32_t done, rows;

	if (BL_FAST && painter->dy) {
		inner = *painter;
		paint_margins(&inner, image);
		painter = &inner;
	}
	skip_hidden(painter, image, &cursor);
	for (done = 0; done < painter->visible.height; done += rows) {
		rows = paint_flat_rows(painter, image, &cursor, done);
		if (!rows && painter->dy)
			rows = paint_lanes(painter, image, &cursor, done);
		else if (!rows)
			rows = paint_row(painter, image, &cursor, done);
	}
}

int bootlogo_use_runs(struct bootlogo_image *image)
{
	struct bootlogo_cursor cursor = { 0 };
	uint32_t left = image->width * image->height;

	while (left) {
		int err = image->source.next_run(image, &cursor);

		if (err)
			return err;
		if (cursor.count && cursor.argb < BL_OPAQUE)
			image->has_alpha = true;
		left -= bl_min(left, cursor.count);
	}
	image->source.paint = bootlogo_paint_runs;
	return 0;
}
