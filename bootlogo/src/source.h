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
/* This one also counts the data's @pixels, even when it fails. */
int bootlogo_use_rle565(struct bootlogo_image *image, uint32_t width, uint32_t height,
			uint64_t *pixels);

void bootlogo_paint_raster(const struct bootlogo_painter *painter,
			   const struct bootlogo_image *image);
void bootlogo_paint_runs(const struct bootlogo_painter *painter,
			 const struct bootlogo_image *image);

int bootlogo_next_bmp_run(const struct bootlogo_image *image, struct bootlogo_cursor *cursor);

struct bl_palette {
	const uint8_t *entries;
	uint32_t colors;
	uint32_t color_bytes;
	uint32_t bits;
};

BL_INLINE struct bl_palette bl_palette_of(const struct bootlogo_source *source)
{
	return (struct bl_palette){ source->palette, source->colors, source->color_bytes,
				    source->bits };
}

/* Indices beyond the palette are black. Pixels follow it, so a fourth byte can always be read. */
BL_INLINE uint32_t bl_palette_color(const struct bl_palette *palette, uint32_t index)
{
	if (index >= palette->colors)
		return BL_OPAQUE;
	return BL_OPAQUE | bl_load32(palette->entries + index * palette->color_bytes);
}

/* The colour of the index that starts @bit bits into @indices. */
BL_INLINE uint32_t bl_indexed_color(const struct bl_palette *palette, const uint8_t *indices,
				    size_t bit)
{
	return bl_palette_color(palette,
				(uint8_t)(indices[bit / 8] << bit % 8) >> (8 - palette->bits));
}

#endif
