// SPDX-License-Identifier: MIT
#include <bootlogo/bootlogo.h>

/* In the order of enum bootlogo_error. One string needs no relocations, as a table would. */
static const char messages[] = "no error\0"
			       "invalid argument\0"
			       "impossible framebuffer size, stride or format\0"
			       "the file is empty\0"
			       "not a BMP, 565RLE or splash picture\0"
			       "the file is cut short\0"
			       "over the limit of 16384 pixels a side or 2^27 in all\0"
			       "not a BMP, and 565RLE needs a size\0"
			       "not a BMP, nor whole 565RLE of this size\0"
			       "damaged BMP header\0"
			       "invalid width or height\0"
			       "unsupported bits per pixel\0"
			       "unsupported BMP compression\0"
			       "invalid BMP bit masks\0"
			       "the BMP has no palette\0"
			       "a run crosses the end of a row\0"
			       "gzip data: unpack it first\0"
			       "a PNG: convert it to BMP\0"
			       "a JPEG: convert it to BMP\0"
			       "rotation is not 0, 90, 180 or 270\0"
			       "position is not X,Y\0"
			       "no such logo\0"
			       "the buffer is too small\0"
			       "the memory areas overlap\0"
			       "called out of order\0"
			       "cannot read the logo\0"
			       "cannot clean the cache\0"
			       "cannot set the display's base\0"
			       "no vertical sync\0"
			       "cannot set the backlight\0"
			       "the file is larger than the staging area\0";

const char *bootlogo_strerror(int error)
{
	const char *message = messages;

	for (; error > 0 && *message; error--)
		while (*message++)
			;
	return error >= 0 && *message ? message : "unknown error";
}
