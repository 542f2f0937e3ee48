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
	if (size > SPLASH_BMP_OFFSET)
		return bootlogo_open_bmp(image, data + SPLASH_BMP_OFFSET, size - SPLASH_BMP_OFFSET);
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

/* Tries 565RLE on data that did not open by its signature, but gave @err. */
static int try_rle565(struct bootlogo_image *image, uint32_t width, uint32_t height, int err)
{
	uint64_t pixels;
	int rle_err = bootlogo_use_rle565(image, width, height, &pixels);

	/* 565RLE can start with any signature by chance, so an exact count overrules one. */
	if (!rle_err && pixels == width * height)
		return 0;
	if (err != BOOTLOGO_ERR_UNKNOWN_FILE)
		return err;
	if (!rle_err && surplus_is_plausible(image, pixels))
		return 0;

	if (rle_err == BOOTLOGO_ERR_TOO_LARGE)
		return rle_err;
	if (!pixels)
		return image->source.size >= 4 ? BOOTLOGO_ERR_EMPTY : err;
	if (pixels > BOOTLOGO_MAX_PIXELS)
		return err;
	return rle_err ? rle_err : BOOTLOGO_ERR_WRONG_SIZE;
}

int bootlogo_open(struct bootlogo_image *image, const void *data, size_t size, uint32_t rle_width,
		  uint32_t rle_height)
{
	int err = open_by_signature(image, data, size);

	if (!err || err == BOOTLOGO_ERR_ARGUMENT)
		return err;
	bootlogo_begin_open(image, data, size);
	return bootlogo_end_open(image, BOOTLOGO_KIND_RLE565,
				 try_rle565(image, rle_width, rle_height, err));
}
