// SPDX-License-Identifier: MIT
/* Paints uncompressed pictures. They are read in whatever order fills framebuffer rows. */
#include "format.h"
#include "painter.h"
#include "source.h"
#include "store.h"

/*
 * Pixels converted at a time. A turned picture is painted in strips this wide, so that the rows
 * that it is read from stay in the cache.
 */
#define STRIP 64

/* A straight walk through the stored picture. */
struct walk {
	const uint8_t *row;
	ptrdiff_t row_step;
	uint32_t x;
	int32_t x_step;
	uint32_t count;
};

static void read_indexed(const struct bootlogo_source *source, const struct walk *walk,
			 bl_store32 *to)
{
	uint32_t i;

	for (i = 0; i < walk->count; i++)
		to[i] = bl_indexed_color(source, walk->row + (ptrdiff_t)i * walk->row_step,
					 walk->x + i * walk->x_step);
}

/* A 32-bit load takes one byte more than a 24-bit pixel: safe between the two ends of a walk. */
static void read_plain(const uint8_t *from, ptrdiff_t step, uint32_t count, uint32_t opaque,
		       bl_store32 *to)
{
	bl_store32 *last = to + count - 1;
	ptrdiff_t at = 0;

	if (opaque) {
		*to++ = opaque | bl_load24(from);
		at = step;
	}
	for (; last - to >= 4; to += 4, at += 4 * step) {
		to[0] = opaque | bl_load32(from + at);
		to[1] = opaque | bl_load32(from + at + step);
		to[2] = opaque | bl_load32(from + at + 2 * step);
		to[3] = opaque | bl_load32(from + at + 3 * step);
	}
	for (; to <= last; to++, at += step)
		*to = bl_load24(from + at) | (opaque ? opaque : (uint32_t)from[at + 3] << 24);
}

static void read_masked(const struct bootlogo_source *source, const uint8_t *from, ptrdiff_t step,
			uint32_t count, uint32_t opaque, bl_store32 *to)
{
	const struct bootlogo_channel *channels = source->channels;
	uint32_t i;

	for (i = 0; i < count; i++) {
		const uint8_t *at = from + (ptrdiff_t)i * step;
		uint32_t pixel = bl_load16(at);

		if (source->bits > 16)
			pixel |= (uint32_t)at[2] << 16;
		if (source->bits > 24)
			pixel |= (uint32_t)at[3] << 24;
		to[i] = opaque | bl_widen(&channels[0], pixel) |
			bl_widen(&channels[1], pixel) << 8 | bl_widen(&channels[2], pixel) << 16 |
			bl_widen(&channels[3], pixel) << 24;
	}
}

/* Reads the colours for part of a framebuffer row, from the upright position (@x, @y) on. */
static BL_NOINLINE void read_colors(const struct bootlogo_painter *painter,
				    const struct bootlogo_image *image, uint32_t x, uint32_t y,
				    uint32_t count, bl_store32 *to)
{
	const struct bootlogo_source *source = &image->source;
	uint32_t opaque = image->has_alpha ? 0 : BL_OPAQUE;
	uint32_t row = y - painter->visible.y + painter->top;
	ptrdiff_t bytes = source->bits / 8;
	struct walk walk;
	ptrdiff_t step;

	walk.row_step = painter->dy * (ptrdiff_t)source->stride;
	if (source->bottom_up) {
		row = image->height - 1 - row;
		walk.row_step = -walk.row_step;
	}
	walk.row = source->data + (size_t)row * source->stride;
	walk.x = x - painter->visible.x + painter->left;
	walk.x_step = painter->dx;
	walk.count = count;
	step = walk.row_step + walk.x_step * bytes;

	if (source->palette)
		read_indexed(source, &walk, to);
	else if (source->plain)
		read_plain(walk.row + walk.x * bytes, step, count, opaque, to);
	else
		read_masked(source, walk.row + walk.x * bytes, step, count, opaque, to);
}

static void paint_line(const struct bootlogo_painter *painter, const struct bootlogo_image *image,
		       uint32_t x, uint32_t y, uint32_t count, uint8_t *to)
{
	uint32_t colors[STRIP];

	/* Opaque colours are already this format's pixels. */
	if (painter->surface->format == BOOTLOGO_XRGB8888 && !image->has_alpha &&
	    bl_stores_whole(to, 4)) {
		read_colors(painter, image, x, y, count, (bl_store32 *)to);
		return;
	}
	while (count) {
		uint32_t part = bl_min(count, STRIP);

		read_colors(painter, image, x, y, part, colors);
		bootlogo_encode_row(painter, colors, part, x, y);
		bootlogo_store(to, colors, part, painter->bytes);
		to += part * painter->bytes;
		x += part * painter->dx;
		y += part * painter->dy;
		count -= part;
	}
}

void bootlogo_paint_raster(const struct bootlogo_painter *painter,
			   const struct bootlogo_image *image)
{
	const struct bootlogo_rect *visible = &painter->visible;
	struct bootlogo_rect area = bootlogo_turn(painter->surface, painter->rotation, visible);
	uint32_t strip = painter->dy ? STRIP : area.width;
	int32_t dx = painter->dx, dy = painter->dy;
	/* The upright position of the area's first pixel. One row down from it is (-dy, dx). */
	uint32_t x = visible->x + (dx < 0 || dy > 0 ? visible->width - 1 : 0);
	uint32_t y = visible->y + (dx < 0 || dy < 0 ? visible->height - 1 : 0);
	uint32_t column, row;

	for (column = 0; column < area.width; column += strip)
		for (row = 0; row < area.height; row++)
			paint_line(painter, image, x + column * dx - row * dy,
				   y + column * dy + row * dx, bl_min(strip, area.width - column),
				   bl_address(painter->surface, area.x + column, area.y + row));
}

int bootlogo_use_raster(struct bootlogo_image *image)
{
	struct bootlogo_source *source = &image->source;
	uint32_t row_bytes = (image->width * source->bits + 7) / 8;

	source->paint = bootlogo_paint_raster;
	/* Some writers leave the padding off the last row. */
	if (source->size < (image->height - 1) * source->stride + row_bytes)
		return BOOTLOGO_ERR_TRUNCATED;
	return 0;
}
