// SPDX-License-Identifier: MIT
/* Pixel formats by name, and the limits of a mode. */
#include <linux/ctype.h>
#include <linux/sizes.h>

#include <bootlogo/bootlogo.h>

#include "splashfb.h"

/* fb_set_var() refuses anything smaller. */
#define MIN_SIDE 8
#define MAX_BUFFERS 3
#define MAX_BYTES SZ_512M

static struct fb_bitfield *channel_named(struct splashfb_mode *mode, char letter)
{
	switch (letter) {
	case 'r':
		return &mode->red;
	case 'g':
		return &mode->green;
	case 'b':
		return &mode->blue;
	case 'a':
		return &mode->transp;
	default:
		return NULL;
	}
}

/* Takes a simple-framebuffer name, which spells out the channels from the top bit down. */
int splashfb_parse_format(struct splashfb_mode *mode, const char *name)
{
	u32 format = bootlogo_format_from_name(name);
	u32 offset;

	if (!format)
		return -EINVAL;

	mode->bits = bootlogo_format_bytes(format) * BITS_PER_BYTE;
	for (offset = mode->bits; *name;) {
		struct fb_bitfield *channel = channel_named(mode, *name++);
		u32 length = 0;

		while (isdigit(*name))
			length = length * 10 + (*name++ - '0');
		offset -= length;
		if (channel)
			*channel = (struct fb_bitfield){ .offset = offset, .length = length };
	}
	return 0;
}

static bool side_is_valid(u32 pixels)
{
	return pixels >= MIN_SIDE && pixels <= BOOTLOGO_MAX_SIDE;
}

static int check_rows(struct device *dev, struct splashfb_mode *mode)
{
	u32 pixel = mode->bits / BITS_PER_BYTE;
	u32 alignment = is_power_of_2(pixel) ? pixel : 1;

	if (!mode->stride)
		mode->stride = mode->width * pixel;
	if (mode->stride < mode->width * pixel) {
		dev_err(dev, "stride %u is less than the %u bytes of a row\n", mode->stride,
			mode->width * pixel);
		return -EINVAL;
	}
	if (!IS_ALIGNED(mode->stride, alignment)) {
		dev_err(dev, "stride %u is not a multiple of %u bytes\n", mode->stride, alignment);
		return -EINVAL;
	}
	/* The console draws in words counted from the base, and the last must not pass the end. */
	if (!IS_ALIGNED(mode->base, sizeof(u32))) {
		dev_err(dev, "base %#llx is not a multiple of 4 bytes\n", mode->base);
		return -EINVAL;
	}
	return 0;
}

static int check_buffers(struct device *dev, struct splashfb_mode *mode)
{
	if (mode->buffers > MAX_BUFFERS) {
		dev_err(dev, "%u buffers are too many: the most is %u\n", mode->buffers,
			MAX_BUFFERS);
		return -EINVAL;
	}
	if (mode->buffers > 1 && mode->base)
		dev_warn(dev, "only a display's own driver can pan it; using one buffer\n");
	if (!mode->buffers || mode->base)
		mode->buffers = 1;

	if ((u64)mode->stride * mode->height * mode->buffers > MAX_BYTES) {
		dev_err(dev, "the framebuffer is larger than %u MiB\n", MAX_BYTES / SZ_1M);
		return -EINVAL;
	}
	return 0;
}

/* Fills in the defaults, and says what is wrong with an impossible mode. */
int splashfb_check_mode(struct device *dev, struct splashfb_mode *mode)
{
	if (!side_is_valid(mode->width) || !side_is_valid(mode->height)) {
		dev_err(dev, "size %ux%u: width and height must be from %u to %u\n", mode->width,
			mode->height, MIN_SIDE, BOOTLOGO_MAX_SIDE);
		return -EINVAL;
	}
	if (mode->bits != 16 && mode->bits != 24 && mode->bits != 32) {
		dev_err(dev, "%u bits a pixel: only 16, 24 and 32 are supported\n", mode->bits);
		return -EINVAL;
	}
	return check_rows(dev, mode) ?: check_buffers(dev, mode);
}
