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

/* Distances in the stored picture: in bits if it has a palette, else in bytes. */
struct walk {
	const struct bootlogo_source *source;
	ptrdiff_t along; /* to the next pixel of a framebuffer row */
	ptrdiff_t down; /* to the next framebuffer row */
	uint32_t opaque; /* the alpha of a picture that has none */
};

static void read_indexed(const struct walk *walk, ptrdiff_t at, uint32_t count, bl_store32 *to)
{
	/* Copies, which the stores cannot alias. */
	const struct bl_palette palette = bl_palette_of(walk->source);
	const uint8_t *data = walk->source->data;
	const ptrdiff_t along = walk->along;

	if (BL_FAST && palette.bits == 8) {
		for (at /= 8; count; count--, at += along / 8)
			*to++ = bl_palette_color(&palette, data[at]);
	}
	for (; count; count--, at += along)
		*to++ = bl_indexed_color(&palette, data, (size_t)at);
}

BL_INLINE void read_four(const uint8_t *from, ptrdiff_t along, uint32_t opaque, bl_store32 *to)
{
	to[0] = opaque | bl_load32(from);
	to[1] = opaque | bl_load32(from + along);
	to[2] = opaque | bl_load32(from + 2 * along);
	to[3] = opaque | bl_load32(from + 3 * along);
}

/* A 32-bit load takes one byte more than a 24-bit pixel: safe between the two ends of a line. */
static void read_plain(const struct walk *walk, const uint8_t *from, uint32_t count, bl_store32 *to)
{
	const ptrdiff_t along = walk->along, down = walk->down;
	const uint32_t opaque = walk->opaque;

	if (BL_FAST && opaque && count > 1) {
		*to++ = opaque | bl_load24(from);
		from += along;
		count--;
	}
	for (; BL_FAST && along == 3 && count > 16; count -= 16, from += 48, to += 16) {
		/* Processors do not foresee the jump back that each row of a BMP starts with. */
		__builtin_prefetch((const void *)((uintptr_t)from + (uintptr_t)down));
		read_four(from, 3, opaque, to);
		read_four(from + 12, 3, opaque, to + 4);
		read_four(from + 24, 3, opaque, to + 8);
		read_four(from + 36, 3, opaque, to + 12);
	}
	for (; BL_FAST && count > 4; count -= 4, from += 4 * along, to += 4)
		read_four(from, along, opaque, to);
	for (; BL_FAST && count > 1; count--, from += along)
		*to++ = opaque | bl_load32(from);
	for (;; from += along) {
		*to++ = (opaque ? opaque : (uint32_t)from[3] << 24) | bl_load24(from);
		if (!--count)
			break;
	}
}

static void read_masked(const struct walk *walk, ptrdiff_t at, uint32_t count, bl_store32 *to)
{
	const struct bootlogo_source *source = walk->source;
	const struct bootlogo_channel *channels = source->channels;

	for (; count; count--, at += walk->along) {
		const uint8_t *from = source->data + at;
		uint32_t pixel = bl_load16(from), argb;

		if (source->bits > 16)
			pixel |= (uint32_t)from[2] << 16;
		if (source->bits > 24)
			pixel |= (uint32_t)from[3] << 24;
		argb = walk->opaque ? walk->opaque : bl_widen(&channels[BL_ALPHA], pixel) << 24;
		*to++ = argb | bl_widen(&channels[0], pixel) | bl_widen(&channels[1], pixel) << 8 |
			bl_widen(&channels[2], pixel) << 16;
	}
}

static void read_colors(const struct walk *walk, ptrdiff_t at, uint32_t count, bl_store32 *to)
{
	if (walk->source->palette)
		read_indexed(walk, at, count, to);
	else if (walk->source->plain)
		read_plain(walk, walk->source->data + at, count, to);
	else
		read_masked(walk, at, count, to);
}

/* Paints part of a framebuffer row, whose first pixel is at the upright (@x, @y). */
static BL_NOINLINE void convert_line(const struct bootlogo_painter *painter,
				     const struct walk *walk, ptrdiff_t at, uint32_t count,
				     uint8_t *to, uint32_t x, uint32_t y)
{
	uint32_t colors[STRIP];

	while (count) {
		uint32_t part = bl_min(count, STRIP);

		read_colors(walk, at, part, colors);
		/* The dither pattern repeats within a strip, so each can start from (x, y). */
		bootlogo_encode_row(painter, colors, part, x, y);
		bootlogo_store(to, colors, part, painter->bytes);
		at += STRIP * walk->along;
		to += part * painter->bytes;
		count -= part;
	}
}

/* Returns where the upright position (@x, @y) is stored. */
static ptrdiff_t start_walk(struct walk *walk, const struct bootlogo_painter *painter,
			    const struct bootlogo_image *image, uint32_t x, uint32_t y)
{
	const struct bootlogo_source *source = &image->source;
	ptrdiff_t x_step = source->palette ? source->bits : source->bits / 8;
	ptrdiff_t y_step = (ptrdiff_t)source->stride * (source->palette ? 8 : 1);
	ptrdiff_t at = 0;

	if (source->bottom_up) {
		at = y_step * (ptrdiff_t)(image->height - 1);
		y_step = -y_step;
	}
	walk->source = source;
	walk->along = painter->dx * x_step + painter->dy * y_step;
	walk->down = painter->dx * y_step - painter->dy * x_step;
	walk->opaque = image->has_alpha ? 0 : BL_OPAQUE;
	return at + x_step * (ptrdiff_t)(x - painter->visible.x + painter->left) +
	       y_step * (ptrdiff_t)(y - painter->visible.y + painter->top);
}

void bootlogo_paint_raster(const struct bootlogo_painter *painter,
			   const struct bootlogo_image *image)
{
	const struct bootlogo_surface *surface = painter->surface;
	const struct bootlogo_rect *visible = &painter->visible;
	struct bootlogo_rect area = bootlogo_turn(surface, painter->rotation, visible);
	/* Opaque colours are already this format's pixels. */
	bool direct = surface->format == BOOTLOGO_XRGB8888 && !image->has_alpha;
	int32_t dx = painter->dx, dy = painter->dy;
	/* The upright position of the area's first pixel. One row down from it is (-dy, dx). */
	uint32_t x = visible->x + (dx < 0 || dy > 0 ? visible->width - 1 : 0);
	uint32_t y = visible->y + (dx < 0 || dy < 0 ? visible->height - 1 : 0);
	struct walk walk;
	ptrdiff_t origin = start_walk(&walk, painter, image, x, y);
	uint32_t column, count, row;

	for (column = 0; column < area.width; column += count) {
		ptrdiff_t at = origin + (ptrdiff_t)column * walk.along;

		count = dy ? bl_min(area.width - column, STRIP) : area.width;
		for (row = 0; row < area.height; row++, at += walk.down) {
			uint8_t *to = bl_address(surface, area.x + column, area.y + row);

			if (direct && bl_stores_whole(to, 4))
				read_colors(&walk, at, count, (bl_store32 *)to);
			else
				convert_line(painter, &walk, at, count, to, x - row * dy,
					     y + row * dx);
		}
	}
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
