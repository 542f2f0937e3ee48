// SPDX-License-Identifier: MIT
/* Tells the kinds of file apart. */
#include "source.h"

/* Where newer Qualcomm splash images keep a plain BMP. */
#define SPLASH_BMP_OFFSET 16384

static int open_by_signature(struct bootlogo_image *image, const uint8_t *data, size_t size)
{
	int err = bootlogo_open_bmp(image, data, size);

	if (err == BOOTLOGO_ERR_UNKNOWN_FILE)
		err = bootlogo_open_splash(image, data, size);
	if (err != BOOTLOGO_ERR_UNKNOWN_FILE)
		return err;
	if (bootlogo_has_magic(data, size, 0, "\x1f\x8b\x08"))
		return BOOTLOGO_ERR_GZIP;
	if (bootlogo_has_magic(data, size, 0, "\x89PNG"))
		return BOOTLOGO_ERR_PNG;
	if (bootlogo_has_magic(data, size, 0, "\xff\xd8\xff"))
		return BOOTLOGO_ERR_JPEG;
	if (size > SPLASH_BMP_OFFSET &&
	    !bootlogo_open_bmp(image, data + SPLASH_BMP_OFFSET, size - SPLASH_BMP_OFFSET))
		return 0;
	return err;
}

/* Whether an opened 565RLE picture with more @pixels than it needs is more than chance. */
static bool surplus_is_plausible(const struct bootlogo_image *image, uint64_t pixels)
{
	const uint8_t *record = image->source.data;
	int32_t missing = (int32_t)(image->width * image->height);

	for (; missing > 0; record += 4)
		missing -= (int32_t)bl_load16(record);
	return !missing ||
	       (pixels <= BOOTLOGO_MAX_PIXELS &&
		bootlogo_divide((uint32_t)pixels, image->width) * image->width == pixels);
}

int bootlogo_open(struct bootlogo_image *image, const void *data, size_t size, uint32_t rle_width,
		  uint32_t rle_height)
{
	int err = open_by_signature(image, data, size);
	uint64_t pixels;
	int rle_err;

	if (!err || err == BOOTLOGO_ERR_ARGUMENT)
		return err;

	/* 565RLE can start with any signature by chance, so an exact count overrules one. */
	pixels = bootlogo_rle565_pixels(data, size);
	rle_err = bootlogo_open_rle565(image, data, size, rle_width, rle_height);
	if (!rle_err && pixels == rle_width * rle_height)
		return 0;
	if (err != BOOTLOGO_ERR_UNKNOWN_FILE)
		return bootlogo_end_open(image, 0, err);
	if (!rle_err && surplus_is_plausible(image, pixels))
		return 0;

	if (!pixels && size >= 4)
		err = BOOTLOGO_ERR_EMPTY;
	else if (pixels && pixels <= BOOTLOGO_MAX_PIXELS)
		err = rle_err ? rle_err : BOOTLOGO_ERR_WRONG_SIZE;
	else if (rle_err == BOOTLOGO_ERR_TOO_LARGE)
		err = rle_err;
	return bootlogo_end_open(image, 0, err);
}
