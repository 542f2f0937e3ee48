/* SPDX-License-Identifier: MIT */
/* What decoders share. A picture is a raster, which can be read in any order, or a list of runs. */
#ifndef BOOTLOGO_SRC_SOURCE_H
#define BOOTLOGO_SRC_SOURCE_H

#include "util.h"

/*
 * A place in a list of runs. A decoder's next_run() sets @count and @argb and moves on. Runs may
 * cross rows, and may be empty.
 */
struct bootlogo_cursor {
	uint32_t count;
	uint32_t argb;
	uint32_t offset; /* of the current packet */
	uint16_t done; /* pixels of that packet already given out */
	uint16_t x;
};

/* Every opener starts with this, which empties @image and checks the arguments... */
int bootlogo_begin_open(struct bootlogo_image *image, const void *data, size_t size);
/* ...and ends with this, which empties it again on failure. Returns @err. */
int bootlogo_end_open(struct bootlogo_image *image, uint32_t kind, int err);

int bootlogo_set_size(struct bootlogo_image *image, uint32_t width, uint32_t height);

/* Takes the masks of blue, green, red and alpha, for pixels of source.bits. */
int bootlogo_set_masks(struct bootlogo_image *image, const uint32_t masks[4]);

/* Each checks that source.data holds the whole picture, and chooses its painter. */
int bootlogo_use_raster(struct bootlogo_image *image);
int bootlogo_use_runs(struct bootlogo_image *image);

void bootlogo_paint_raster(const struct bootlogo_painter *painter,
			   const struct bootlogo_image *image);
void bootlogo_paint_runs(const struct bootlogo_painter *painter,
			 const struct bootlogo_image *image);

int bootlogo_next_bmp_run(const struct bootlogo_image *image, struct bootlogo_cursor *cursor);

/* Colour @x of a row of palette indices. Indices beyond the palette are black. */
BL_INLINE uint32_t bl_indexed_color(const struct bootlogo_source *source, const uint8_t *row,
				    uint32_t x)
{
	uint32_t bit = x * source->bits;
	uint32_t index = (uint8_t)(row[bit / 8] << bit % 8) >> (8 - source->bits);

	if (index >= source->colors)
		return BL_OPAQUE;
	return BL_OPAQUE | bl_load24(source->palette + index * source->color_bytes);
}

#endif
