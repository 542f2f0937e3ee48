/* SPDX-License-Identifier: MIT */
/*
 * Opens a BMP, 565RLE or Qualcomm splash picture in memory and draws it on a framebuffer.
 * No heap, no floating point, no global state, and the framebuffer is never read.
 *
 * In every structure that the caller fills in, zero is the default.
 */
#ifndef BOOTLOGO_BOOTLOGO_H
#define BOOTLOGO_BOOTLOGO_H

#if defined(__KERNEL__) || defined(__UBOOT__)
#include <linux/types.h>
#else
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#endif

#ifdef __cplusplus
extern "C" {
#endif

#define BOOTLOGO_MAX_SIDE 16384
#define BOOTLOGO_MAX_PIXELS (1L << 27)

/** Functions that can fail return 0 or one of these. A code never changes its number. */
enum bootlogo_error {
	BOOTLOGO_OK = 0,
	BOOTLOGO_ERR_ARGUMENT,
	BOOTLOGO_ERR_SURFACE,
	BOOTLOGO_ERR_EMPTY,
	BOOTLOGO_ERR_UNKNOWN_FILE,
	BOOTLOGO_ERR_TRUNCATED,
	BOOTLOGO_ERR_TOO_LARGE,
	BOOTLOGO_ERR_NEEDS_SIZE,
	BOOTLOGO_ERR_WRONG_SIZE, /* 565RLE data does not hold a picture of the size given */
	BOOTLOGO_ERR_HEADER,
	BOOTLOGO_ERR_DIMENSIONS,
	BOOTLOGO_ERR_DEPTH,
	BOOTLOGO_ERR_COMPRESSION,
	BOOTLOGO_ERR_MASKS,
	BOOTLOGO_ERR_PALETTE,
	BOOTLOGO_ERR_RUN,
	BOOTLOGO_ERR_GZIP,
	BOOTLOGO_ERR_PNG,
	BOOTLOGO_ERR_JPEG,
	BOOTLOGO_ERR_ROTATION,
	BOOTLOGO_ERR_POSITION,
	BOOTLOGO_ERR_NO_LOGO,
	BOOTLOGO_ERR_NO_ROOM,
	BOOTLOGO_ERR_OVERLAP,
	BOOTLOGO_ERR_ORDER,
	BOOTLOGO_ERR_READ,
	BOOTLOGO_ERR_CACHE,
	BOOTLOGO_ERR_DISPLAY,
	BOOTLOGO_ERR_VSYNC,
	BOOTLOGO_ERR_BACKLIGHT,
	BOOTLOGO_ERR_STAGING,
};

/** Names the cause in a few words. Never NULL. */
const char *bootlogo_strerror(int error);

/**
 * A little-endian pixel of 16, 24 or 32 bits, by the offset and length of each channel, as fbdev
 * reports them. Bits outside the three channels are written as ones, so alpha is opaque.
 */
#define BOOTLOGO_FORMAT(bits, r_off, r_len, g_off, g_len, b_off, b_len)                    \
	((bits) / 8 << 27 | (r_off) << 22 | (r_len) << 18 | (g_off) << 13 | (g_len) << 9 | \
	 (b_off) << 4 | (b_len))

/* Channels are named from the top bit down, as DRM names them. */
#define BOOTLOGO_RGB565 BOOTLOGO_FORMAT(16, 11, 5, 5, 6, 0, 5)
#define BOOTLOGO_BGR565 BOOTLOGO_FORMAT(16, 0, 5, 5, 6, 11, 5)
#define BOOTLOGO_XRGB1555 BOOTLOGO_FORMAT(16, 10, 5, 5, 5, 0, 5)
#define BOOTLOGO_RGB888 BOOTLOGO_FORMAT(24, 16, 8, 8, 8, 0, 8)
#define BOOTLOGO_BGR888 BOOTLOGO_FORMAT(24, 0, 8, 8, 8, 16, 8)
#define BOOTLOGO_XRGB8888 BOOTLOGO_FORMAT(32, 16, 8, 8, 8, 0, 8)
#define BOOTLOGO_XBGR8888 BOOTLOGO_FORMAT(32, 0, 8, 8, 8, 16, 8)
#define BOOTLOGO_XRGB2101010 BOOTLOGO_FORMAT(32, 20, 10, 10, 10, 0, 10)

/** The size of one pixel: 2, 3 or 4. */
static inline uint32_t bootlogo_format_bytes(uint32_t format)
{
	return format >> 27;
}

/** The format with these channel masks, or 0 if there is none. */
uint32_t bootlogo_format_from_masks(uint32_t bits, uint32_t red, uint32_t green, uint32_t blue);
/** The format with a simple-framebuffer name such as "r5g6b5", or 0 if there is none. */
uint32_t bootlogo_format_from_name(const char *name);
/** The simple-framebuffer name of a format, or NULL if it has none. */
const char *bootlogo_format_name(uint32_t format);

/** 0xRRGGBB as the nearest pixel value. */
uint32_t bootlogo_pack(uint32_t format, uint32_t rgb);
/** A pixel value as 0xRRGGBB. Short channels widen by repeating their top bits. */
uint32_t bootlogo_unpack(uint32_t format, uint32_t pixel);

/** A framebuffer, as the display controller scans it: at most 65,535 pixels a side. */
struct bootlogo_surface {
	void *base;
	uint32_t width;
	uint32_t height;
	uint32_t stride; /* bytes from one row to the next */
	uint32_t format; /* BOOTLOGO_FORMAT() */
};

/** An area of the upright screen. It may reach outside the screen. */
struct bootlogo_rect {
	int32_t x;
	int32_t y;
	uint32_t width;
	uint32_t height;
};

enum bootlogo_kind {
	BOOTLOGO_KIND_BMP = 1,
	BOOTLOGO_KIND_RLE565,
	BOOTLOGO_KIND_SPLASH,
	BOOTLOGO_KIND_PIXELS,
};

struct bootlogo_cursor;
struct bootlogo_image;
struct bootlogo_painter;

/* Private: how one channel of a stored pixel widens to 8 bits. */
struct bootlogo_channel {
	uint8_t shift;
	uint8_t mask;
	uint16_t scale;
};

/* Private: where an opened picture's pixels are, and the code that reads them. */
struct bootlogo_source {
	void (*paint)(const struct bootlogo_painter *painter, const struct bootlogo_image *image);
	int (*next_run)(const struct bootlogo_image *image, struct bootlogo_cursor *cursor);
	const uint8_t *data;
	const uint8_t *palette;
	size_t size;
	uint32_t stride;
	uint16_t colors;
	uint8_t color_bytes;
	uint8_t bits;
	bool bottom_up;
	bool plain; /* bytes of blue, green and red */
	struct bootlogo_channel channels[4]; /* blue, green, red, alpha */
};

/**
 * An opened picture. It points into the caller's data, which must outlive it. It may be copied,
 * and needs no closing. After a failed open it is empty, and drawing it is refused.
 */
struct bootlogo_image {
	uint32_t width;
	uint32_t height;
	uint32_t kind; /* enum bootlogo_kind */
	uint32_t has_alpha;
	struct bootlogo_source source;
};

/**
 * Opens a file of any kind, by content, and checks all of it: once this succeeds, drawing cannot
 * fail because of the file. 565RLE stores no size, so it takes @rle_width and @rle_height (usually
 * the upright screen's); with 0 there, only files that state their size are accepted.
 *
 * 565RLE has no signature either. So that junk is not drawn, data with more pixels than the size
 * given counts as 565RLE only if they make whole rows, or if a run ends on the picture's last pixel
 * (padding follows). Fewer pixels, as in a cut file, give BOOTLOGO_ERR_WRONG_SIZE.
 */
int bootlogo_open(struct bootlogo_image *image, const void *data, size_t size, uint32_t rle_width,
		  uint32_t rle_height);

/* One kind each, so that the other decoders are not linked. */

/** Opens a BMP. Bytes after the picture, such as the rest of a partition, are ignored. */
int bootlogo_open_bmp(struct bootlogo_image *image, const void *data, size_t size);
/**
 * Opens 565RLE data. Pixels beyond @width x @height are ignored. Fewer give
 * BOOTLOGO_ERR_WRONG_SIZE: to show a short logo, work out its height from bootlogo_rle565_pixels().
 */
int bootlogo_open_rle565(struct bootlogo_image *image, const void *data, size_t size,
			 uint32_t width, uint32_t height);
/** Opens the first picture of a Qualcomm splash.img, whose header is at byte 0, 1024 or 4096. */
int bootlogo_open_splash(struct bootlogo_image *image, const void *data, size_t size);
/** Takes plain opaque pixels as a picture, to convert, place or turn them. */
int bootlogo_open_pixels(struct bootlogo_image *image, const struct bootlogo_surface *pixels);

/** Counts the pixels in 565RLE data. */
uint64_t bootlogo_rle565_pixels(const void *data, size_t size);

/** What an offset is measured from. */
enum bootlogo_anchor {
	BOOTLOGO_CENTER = 0, /* (screen - picture) / 2, rounded down, plus the offset */
	BOOTLOGO_START, /* inwards from the left or top edge */
	BOOTLOGO_END, /* inwards from the right or bottom edge */
};

/** Also paint the background on the rest of the screen, so that no earlier picture is left. */
#define BOOTLOGO_FILL_SCREEN 0x1u
/**
 * Ordered dithering where a channel has fewer than 8 bits. Exact colours stay as they are, and the
 * background colour stays flat.
 */
#define BOOTLOGO_DITHER 0x2u

/** Where and how to draw. The screen is laid out upright, and then all of it is turned. */
struct bootlogo_placement {
	int32_t x;
	int32_t y;
	uint32_t x_anchor; /* enum bootlogo_anchor */
	uint32_t y_anchor;
	uint32_t rotation; /* degrees clockwise: 0, 90, 180 or 270 */
	uint32_t background; /* 0xRRGGBB; alpha blends over it */
	uint32_t flags;
};

/** Sets the position from U-Boot's splashpos text, "x,y": m centres, and -1 is the far edge. */
int bootlogo_parse_position(struct bootlogo_placement *placement, const char *text);

/** The whole upright screen: width and height change places at 90 and 270 degrees. */
struct bootlogo_rect bootlogo_upright(const struct bootlogo_surface *surface, uint32_t rotation);
/** Where a picture of this size lands on the upright screen, before clipping. */
struct bootlogo_rect bootlogo_place(const struct bootlogo_surface *surface, uint32_t width,
				    uint32_t height, const struct bootlogo_placement *placement);
/** The surface's own pixels that an upright area covers, clipped to the surface. */
struct bootlogo_rect bootlogo_turn(const struct bootlogo_surface *surface, uint32_t rotation,
				   const struct bootlogo_rect *area);

/**
 * Draws a picture, clipped to the screen. Each pixel is written once, with its final value, by
 * aligned stores. A NULL @placement centres the picture over black.
 */
int bootlogo_draw(const struct bootlogo_surface *surface, const struct bootlogo_image *image,
		  const struct bootlogo_placement *placement);

/** Fills an upright area, or the whole screen if @area is NULL, with 0xRRGGBB. */
int bootlogo_fill(const struct bootlogo_surface *surface, uint32_t rotation,
		  const struct bootlogo_rect *area, uint32_t rgb);

#ifdef __cplusplus
}
#endif

#endif
