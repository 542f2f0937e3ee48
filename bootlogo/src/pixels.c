// SPDX-License-Identifier: MIT
/* A surface as a picture. */
#include "format.h"
#include "source.h"
#include "surface.h"

static int describe_pixels(struct bootlogo_image *image, const struct bootlogo_surface *pixels)
{
	uint32_t masks[4];
	uint32_t i;
	int err;

	err = bootlogo_check_surface(pixels, 0);
	if (!err)
		err = bootlogo_begin_open(image, pixels->base, pixels->stride);
	if (!err)
		err = bootlogo_set_size(image, pixels->width, pixels->height);
	if (err)
		return err;

	image->source.paint = bootlogo_paint_raster;
	image->source.stride = pixels->stride;
	image->source.bits = (uint8_t)(bootlogo_format_bytes(pixels->format) * 8);
	for (i = 0; i < BL_COLORS; i++)
		masks[i] = bl_mask(pixels->format, i);
	masks[BL_ALPHA] = 0;
	return bootlogo_set_masks(image, masks);
}

int bootlogo_open_pixels(struct bootlogo_image *image, const struct bootlogo_surface *pixels)
{
	return bootlogo_end_open(image, BOOTLOGO_KIND_PIXELS, describe_pixels(image, pixels));
}
