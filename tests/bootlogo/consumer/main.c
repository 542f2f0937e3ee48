// SPDX-License-Identifier: MIT
/* Runs the example of docs/library.md on a framebuffer in memory. */
#include <stdint.h>
#include <stdio.h>
#include <string.h>

#define BACKGROUND 0x1106 /* the example's 0x102030 in RGB565 */

const char *show_logo(void *framebuffer, const void *partition, size_t partition_size);

/* A red pixel and a blue one, with the 12-byte header. */
static const char bmp[] = "BM\0\0\0\0\0\0\0\0\x1a\0\0\0"
			  "\x0c\0\0\0\2\0\1\0\1\0\x18\0"
			  "\0\0\xff\xff\0\0\0\0";
static uint16_t screen[480][800];

static int fail(const char *why)
{
	fprintf(stderr, "%s\n", why);
	return 1;
}

int main(void)
{
	const char *error = show_logo(screen, bmp, sizeof(bmp));

	if (error)
		return fail(error);
	if (screen[239][399] != 0xf800 || screen[239][400] != 0x001f ||
	    screen[0][0] != BACKGROUND || screen[479][799] != BACKGROUND)
		return fail("the picture is wrong");

	error = show_logo(screen, bmp, 28);
	if (!error || !strstr(error, "cut short") || screen[239][399] != BACKGROUND)
		return fail("a cut file should give a reason and a plain screen");
	return 0;
}
