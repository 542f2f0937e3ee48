// SPDX-License-Identifier: MIT
/* The headers of Windows and OS/2 bitmaps. */
#include "format.h"
#include "source.h"

/* Offsets in the file. */
#define BMP_PIXEL_OFFSET 10
#define BMP_INFO 14
#define BMP_WIDTH 18
#define BMP_HEIGHT 22
#define BMP_BITS 28
#define BMP_COMPRESSION 30
#define BMP_COLORS 46
#define BMP_MASKS 54
#define BMP_ALPHA_MASK 66
#define BMP_CORE_BITS 24

/* Sizes of the info header. OS/2 2.x headers may stop after any field, up to 64 bytes. */
#define BMP_CORE_INFO 12
#define BMP_OS2_INFO 64
#define BMP_LONGEST_INFO 124

enum bmp_compression {
	BMP_RGB,
	BMP_RLE8,
	BMP_RLE4,
	BMP_BITFIELDS,
	BMP_RLE24, /* on OS/2; a JPEG on Windows, where the depth is 0 */
	BMP_PNG,
	BMP_ALPHA_BITFIELDS,
};

struct bmp_header {
	const uint8_t *file;
	uint32_t info_bytes;
	uint32_t end; /* of the info header, and of any masks after it */
	uint32_t pixel_offset;
	uint32_t compression;
};

/* Fields that a short header leaves out are 0. */
static uint32_t optional_field(const struct bmp_header *header, uint32_t offset)
{
	return offset + 4 <= header->end ? bootlogo_field(header->file, offset) : 0;
}

static int read_extent(struct bmp_header *header, const uint8_t *file, size_t size)
{
	uint32_t masks_end = 0;

	if (!bootlogo_has_magic(file, size, 0, "BM"))
		return BOOTLOGO_ERR_UNKNOWN_FILE;
	if (size < BMP_INFO + 4)
		return BOOTLOGO_ERR_TRUNCATED;
	header->file = file;
	header->pixel_offset = bootlogo_field(file, BMP_PIXEL_OFFSET);
	header->info_bytes = bootlogo_field(file, BMP_INFO);
	header->end = BMP_INFO + header->info_bytes;
	if (header->info_bytes < BMP_CORE_INFO || header->info_bytes > BMP_LONGEST_INFO ||
	    header->info_bytes % 4 || header->pixel_offset < header->end)
		return BOOTLOGO_ERR_HEADER;
	if (size <= header->pixel_offset)
		return BOOTLOGO_ERR_TRUNCATED;

	header->compression = optional_field(header, BMP_COMPRESSION);
	if (header->compression == BMP_BITFIELDS)
		masks_end = BMP_ALPHA_MASK;
	else if (header->compression == BMP_ALPHA_BITFIELDS)
		masks_end = BMP_ALPHA_MASK + 4;
	if (header->end < masks_end)
		header->end = masks_end;
	return header->pixel_offset < header->end ? BOOTLOGO_ERR_HEADER : 0;
}

static int read_size(struct bootlogo_image *image, const struct bmp_header *header)
{
	uint32_t width = bootlogo_field(header->file, BMP_WIDTH);
	uint32_t height = width >> 16;

	image->source.bottom_up = true;
	if (header->info_bytes == BMP_CORE_INFO)
		return bootlogo_set_size(image, width & 0xffff, height);
	height = bootlogo_field(header->file, BMP_HEIGHT);
	if ((int32_t)height < 0) {
		image->source.bottom_up = false;
		height = 0 - height;
	}
	return (int32_t)width < 0 ? BOOTLOGO_ERR_DIMENSIONS :
				    bootlogo_set_size(image, width, height);
}

static int read_depth(struct bootlogo_image *image, const struct bmp_header *header)
{
	uint32_t bits = bl_load16(header->file +
				  (header->info_bytes == BMP_CORE_INFO ? BMP_CORE_BITS : BMP_BITS));
	uint32_t compression = header->compression;
	bool masked = compression == BMP_BITFIELDS || compression == BMP_ALPHA_BITFIELDS;

	if (compression != BMP_RGB && !(masked && bits >= 16) &&
	    !(compression == BMP_RLE8 && bits == 8) && !(compression == BMP_RLE4 && bits == 4) &&
	    !(compression == BMP_RLE24 && bits == 24 && header->info_bytes == BMP_OS2_INFO))
		return BOOTLOGO_ERR_COMPRESSION;
	if (!bits || bits > 32 || (bits & (bits - 1) && bits != 24))
		return BOOTLOGO_ERR_DEPTH;
	image->source.bits = (uint8_t)bits;
	image->source.stride = (image->width * bits + 31) / 32 * 4;
	return 0;
}

/* The palette is used where it lies. Writers often store fewer colours than they claim. */
static int read_palette(struct bootlogo_source *source, const struct bmp_header *header)
{
	uint32_t claimed = optional_field(header, BMP_COLORS);
	uint32_t colors = 1u << source->bits;

	source->palette = header->file + header->end;
	source->color_bytes = header->info_bytes == BMP_CORE_INFO ? 3 : 4;
	if (claimed)
		colors = bl_min(colors, claimed);
	while (colors * source->color_bytes > header->pixel_offset - header->end)
		colors--;
	source->colors = (uint16_t)colors;
	return colors ? 0 : BOOTLOGO_ERR_PALETTE;
}

static bool any_pixel_has(const struct bootlogo_image *image, uint32_t mask)
{
	uint32_t i;

	for (i = 0; mask && i < image->width * image->height; i++)
		if (bootlogo_field(image->source.data, 4 * i) & mask)
			return true;
	return false;
}

static int read_masks(struct bootlogo_image *image, const struct bmp_header *header)
{
	uint32_t bits = image->source.bits;
	uint32_t length = bits == 16 ? 5 : 8;
	uint32_t masks[4];
	uint32_t i;

	masks[BL_ALPHA] = optional_field(header, BMP_ALPHA_MASK);
	/* Some writers name an alpha channel and never fill it in. */
	if (bits == 32 && !any_pixel_has(image, masks[BL_ALPHA]))
		masks[BL_ALPHA] = 0;
	if (header->compression != BMP_RGB) {
		for (i = 0; i < BL_COLORS; i++)
			masks[i] = optional_field(header, BMP_MASKS + 8 - 4 * i);
		if (!bootlogo_set_masks(image, masks))
			return 0;
		/* Other decoders ignore masks at 24 bits, so writers get away with wrong ones. */
		if (bits != 24)
			return BOOTLOGO_ERR_MASKS;
	}
	for (i = 0; i < BL_COLORS; i++)
		masks[i] = bl_all_bits(length) << length * i;
	/* Without bit fields, alpha can only be a fourth byte. */
	if (bits != 32 || masks[BL_ALPHA] != BL_OPAQUE)
		masks[BL_ALPHA] = 0;
	return bootlogo_set_masks(image, masks);
}

static int describe_bmp(struct bootlogo_image *image)
{
	struct bootlogo_source *source = &image->source;
	struct bmp_header header;
	int err;

	err = read_extent(&header, source->data, source->size);
	if (!err)
		err = read_size(image, &header);
	if (!err)
		err = read_depth(image, &header);
	if (!err && source->bits <= 8)
		err = read_palette(source, &header);
	if (err)
		return err;

	source->data += header.pixel_offset;
	source->size -= header.pixel_offset;
	if (header.compression == BMP_RLE8 || header.compression == BMP_RLE4 ||
	    header.compression == BMP_RLE24) {
		source->next_run = bootlogo_next_bmp_run;
		return bootlogo_use_runs(image);
	}
	err = bootlogo_use_raster(image);
	return err || source->palette ? err : read_masks(image, &header);
}

int bootlogo_open_bmp(struct bootlogo_image *image, const void *data, size_t size)
{
	int err = bootlogo_begin_open(image, data, size);

	if (!err)
		err = describe_bmp(image);
	return bootlogo_end_open(image, BOOTLOGO_KIND_BMP, err);
}
