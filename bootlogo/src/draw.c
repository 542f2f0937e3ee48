// SPDX-License-Identifier: MIT
/* Places a picture, and hands its visible part to the painter of its kind. */
#include "format.h"
#include "painter.h"

#define KNOWN_FLAGS (BOOTLOGO_FILL_SCREEN | BOOTLOGO_DITHER)

static const struct bootlogo_placement default_placement;

static int32_t place_axis(uint32_t screen, uint32_t picture, int32_t offset, uint32_t anchor)
{
	int32_t room = (int32_t)(screen - picture);
	uint32_t start = (uint32_t)offset;

	/* A sum that wraps is as far off the screen as the true one. */
	if (anchor == BOOTLOGO_CENTER)
		start += (uint32_t)(room >> 1);
	else if (anchor == BOOTLOGO_END)
		start = (uint32_t)room - start;
	return (int32_t)start;
}

struct bootlogo_rect bootlogo_place(const struct bootlogo_surface *surface, uint32_t width,
				    uint32_t height, const struct bootlogo_placement *placement)
{
	const struct bootlogo_placement *at = placement ? placement : &default_placement;
	struct bootlogo_rect screen = bootlogo_upright(surface, at->rotation);

	return (struct bootlogo_rect){ place_axis(screen.width, width, at->x, at->x_anchor),
				       place_axis(screen.height, height, at->y, at->y_anchor),
				       width, height };
}

static void choose_colors(struct bootlogo_painter *painter,
			  const struct bootlogo_placement *placement)
{
	uint32_t format = painter->surface->format;
	uint32_t i;

	painter->bytes = bootlogo_format_bytes(format);
	painter->background = placement->background | BL_OPAQUE;
	painter->background_pixel = bootlogo_pack(format, placement->background);
	painter->spare_bits = bootlogo_pack(format, 0);
	painter->dither = false;
	painter->byte_channels = true;
	for (i = 0; i < BL_COLORS; i++) {
		if (bl_length(format, i) != 8)
			painter->byte_channels = false;
		if (bl_length(format, i) < 8 && placement->flags & BOOTLOGO_DITHER)
			painter->dither = true;
	}
}

/* Not inlined, so that its stack is free again while the picture is painted. */
static BL_NOINLINE void lay_out(struct bootlogo_painter *painter,
				const struct bootlogo_image *image,
				const struct bootlogo_placement *placement)
{
	const struct bootlogo_surface *surface = painter->surface;
	uint32_t rotation = placement->rotation;
	struct bootlogo_rect screen = bootlogo_upright(surface, rotation);
	struct bootlogo_rect area = bootlogo_place(surface, image->width, image->height, placement);

	painter->rotation = rotation;
	painter->dx = (rotation == 0) - (rotation == 180);
	painter->dy = (rotation == 270) - (rotation == 90);
	painter->visible = area;
	bootlogo_clip(&painter->visible, &screen);
	painter->left = (uint32_t)painter->visible.x - (uint32_t)area.x;
	painter->top = (uint32_t)painter->visible.y - (uint32_t)area.y;
	if (placement->flags & BOOTLOGO_FILL_SCREEN)
		bootlogo_fill_around(surface, rotation, &screen, &painter->visible,
				     painter->background_pixel);
}

int bootlogo_draw(const struct bootlogo_surface *surface, const struct bootlogo_image *image,
		  const struct bootlogo_placement *placement)
{
	struct bootlogo_painter painter;
	int err;

	if (!placement)
		placement = &default_placement;
	err = bootlogo_check_surface(surface, placement->rotation);
	if (err)
		return err;
	if (!image || !image->source.paint || placement->flags & ~KNOWN_FLAGS ||
	    placement->x_anchor > BOOTLOGO_END || placement->y_anchor > BOOTLOGO_END)
		return BOOTLOGO_ERR_ARGUMENT;

	painter.surface = surface;
	painter.blend = image->has_alpha;
	choose_colors(&painter, placement);
	lay_out(&painter, image, placement);
	if (painter.visible.width && painter.visible.height)
		image->source.paint(&painter, image);
	return 0;
}
