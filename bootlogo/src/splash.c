// SPDX-License-Identifier: MIT
/* Qualcomm's splash.img, as LK draws it. */
#include "source.h"

#define SPLASH_HEADER_BYTES 512
#define SPLASH_WIDTH 8
#define SPLASH_HEIGHT 12
#define SPLASH_TYPE 16
#define SPLASH_REPEAT 0x80

/* A packet is a control byte, then one pixel to repeat or a list of pixels. */
static int next_splash_run(const struct bootlogo_image *image, struct bootlogo_cursor *cursor)
{
	const uint8_t *packet = image->source.data + cursor->offset;
	size_t left = image->source.size - cursor->offset;
	uint32_t pixels, stored;

	if (!left)
		return BOOTLOGO_ERR_TRUNCATED;
	pixels = (packet[0] & ~SPLASH_REPEAT) + 1;
	stored = packet[0] & SPLASH_REPEAT ? 1 : pixels;
	if (left < 1 + 3 * stored)
		return BOOTLOGO_ERR_TRUNCATED;
	if (cursor->x + pixels > image->width)
		return BOOTLOGO_ERR_RUN;

	cursor->argb = BL_OPAQUE | bl_load24(packet + 1 + 3 * cursor->done);
	cursor->count = stored == 1 ? pixels : 1;
	if (++cursor->done == stored) {
		cursor->done = 0;
		cursor->offset += 1 + 3 * stored;
		cursor->x = cursor->x + pixels == image->width ? 0 : (uint16_t)(cursor->x + pixels);
	}
	return 0;
}

static int describe_splash(struct bootlogo_image *image)
{
	struct bootlogo_source *source = &image->source;
	const uint8_t *header;
	size_t offset = 0;
	int err;

	while (!bootlogo_has_magic(source->data, source->size, offset, "SPLASH!!")) {
		if (offset == 4096)
			return BOOTLOGO_ERR_UNKNOWN_FILE;
		offset = offset ? 4096 : 1024;
	}
	if (source->size - offset < SPLASH_HEADER_BYTES)
		return BOOTLOGO_ERR_TRUNCATED;
	header = source->data + offset;
	err = bootlogo_set_size(image, bootlogo_field(header, SPLASH_WIDTH),
				bootlogo_field(header, SPLASH_HEIGHT));
	if (err)
		return err;

	source->data = header + SPLASH_HEADER_BYTES;
	source->size -= offset + SPLASH_HEADER_BYTES;
	if (bootlogo_field(header, SPLASH_TYPE)) {
		source->next_run = next_splash_run;
		return bootlogo_use_runs(image);
	}
	source->bits = 24;
	source->plain = true;
	source->stride = image->width * 3;
	return bootlogo_use_raster(image);
}

int bootlogo_open_splash(struct bootlogo_image *image, const void *data, size_t size)
{
	int err = bootlogo_begin_open(image, data, size);

	if (!err)
		err = describe_splash(image);
	return bootlogo_end_open(image, BOOTLOGO_KIND_SPLASH, err);
}
