// SPDX-License-Identifier: MIT
#include "source.h"

#include "format.h"

int bootlogo_end_open(struct bootlogo_image *image, uint32_t kind, int err)
{
	if (!err)
		image->kind = kind;
	else if (image)
		*image = (struct bootlogo_image){ 0 };
	return err;
}

int bootlogo_begin_open(struct bootlogo_image *image, const void *data, size_t size)
{
	if (!image || (!data && size))
		return BOOTLOGO_ERR_ARGUMENT;
	*image = (struct bootlogo_image){ 0 };
	image->source.data = data;
	/* Cursors hold 32-bit offsets, and no picture within the limits needs more. */
	image->source.size = size < 0x7fffffff ? size : 0x7fffffff;
	return size ? 0 : BOOTLOGO_ERR_EMPTY;
}

int bootlogo_set_size(struct bootlogo_image *image, uint32_t width, uint32_t height)
{
	if (!width || !height)
		return BOOTLOGO_ERR_DIMENSIONS;
	if (width > BOOTLOGO_MAX_SIDE || height > BOOTLOGO_MAX_SIDE ||
	    width * height > BOOTLOGO_MAX_PIXELS)
		return BOOTLOGO_ERR_TOO_LARGE;
	image->width = width;
	image->height = height;
	return 0;
}

int bootlogo_set_masks(struct bootlogo_image *image, const uint32_t masks[4])
{
	struct bootlogo_source *source = &image->source;
	uint32_t taken = ~bl_all_bits(source->bits);
	uint32_t i;

	for (i = 0; i <= BL_ALPHA; i++) {
		if (masks[i] & taken || !bootlogo_channel_from_mask(&source->channels[i], masks[i]))
			return BOOTLOGO_ERR_MASKS;
		taken |= masks[i];
	}
	image->has_alpha = masks[BL_ALPHA] != 0;
	source->plain = masks[0] == 0xff && masks[1] == 0xff00 && masks[2] == 0xff0000 &&
			(!masks[BL_ALPHA] || masks[BL_ALPHA] == BL_OPAQUE);
	return masks[0] | masks[1] | masks[2] ? 0 : BOOTLOGO_ERR_MASKS;
}
