// SPDX-License-Identifier: MIT
#include "surface.h"

#include "format.h"
#include "store.h"

#define MAX_SURFACE_SIDE 65535u
#define AREA_REACH (1u << 24)

int bootlogo_check_surface(const struct bootlogo_surface *surface, uint32_t rotation)
{
	if (!surface || !surface->base || !bootlogo_format_is_valid(surface->format) ||
	    surface->width - 1 >= MAX_SURFACE_SIDE || surface->height - 1 >= MAX_SURFACE_SIDE ||
	    surface->stride < surface->width * bootlogo_format_bytes(surface->format))
		return BOOTLOGO_ERR_SURFACE;
	if (rotation && rotation != 180 && !bl_is_sideways(rotation))
		return BOOTLOGO_ERR_ROTATION;
	return 0;
}

int bootlogo_check_area(const struct bootlogo_surface *surface, uint32_t rotation,
			const struct bootlogo_rect *area)
{
	if (!area || (area->width | area->height) >= AREA_REACH ||
	    (((uint32_t)area->x + AREA_REACH) | ((uint32_t)area->y + AREA_REACH)) >= 2 * AREA_REACH)
		return BOOTLOGO_ERR_ARGUMENT;
	return bootlogo_check_surface(surface, rotation);
}

struct bootlogo_rect bootlogo_upright(const struct bootlogo_surface *surface, uint32_t rotation)
{
	struct bootlogo_rect screen = { 0, 0, surface->width, surface->height };

	if (bl_is_sideways(rotation)) {
		screen.width = surface->height;
		screen.height = surface->width;
	}
	return screen;
}

static void clip_axis(int32_t *start, uint32_t *length, int32_t low, uint32_t room)
{
	if (*start < low) {
		*length -= bl_min(*length, (uint32_t)low - (uint32_t)*start);
		*start = low;
	} else {
		uint32_t before = bl_min(room, (uint32_t)*start - (uint32_t)low);

		*start = low + (int32_t)before;
		room -= before;
	}
	*length = bl_min(*length, room);
}

void bootlogo_clip(struct bootlogo_rect *area, const struct bootlogo_rect *bounds)
{
	clip_axis(&area->x, &area->width, bounds->x, bounds->width);
	clip_axis(&area->y, &area->height, bounds->y, bounds->height);
}

struct bootlogo_rect bootlogo_turn(const struct bootlogo_surface *surface, uint32_t rotation,
				   const struct bootlogo_rect *area)
{
	struct bootlogo_rect screen = bootlogo_upright(surface, rotation);
	struct bootlogo_rect part = area ? *area : screen;

	bootlogo_clip(&part, &screen);
	if (rotation == 180 || rotation == 270)
		part.x = (int32_t)(screen.width - part.width) - part.x;
	if (rotation == 90 || rotation == 180)
		part.y = (int32_t)(screen.height - part.height) - part.y;
	if (bl_is_sideways(rotation))
		return (struct bootlogo_rect){ part.y, part.x, part.height, part.width };
	return part;
}

void bootlogo_fill_pixel(const struct bootlogo_surface *surface, uint32_t rotation,
			 const struct bootlogo_rect *area, uint32_t pixel)
{
	struct bootlogo_rect part = bootlogo_turn(surface, rotation, area);
	uint32_t row;

	for (row = 0; part.width && row < part.height; row++)
		bootlogo_store_run(bl_address(surface, part.x, part.y + row), pixel, part.width,
				   bootlogo_format_bytes(surface->format));
}

void bootlogo_fill_around(const struct bootlogo_surface *surface, uint32_t rotation,
			  const struct bootlogo_rect *outer, const struct bootlogo_rect *inner,
			  uint32_t pixel)
{
	struct bootlogo_rect side = *outer;

	side.height = inner->y - outer->y;
	bootlogo_fill_pixel(surface, rotation, &side, pixel);
	side.y = inner->y + (int32_t)inner->height;
	side.height = outer->height - side.height - inner->height;
	bootlogo_fill_pixel(surface, rotation, &side, pixel);

	side.y = inner->y;
	side.height = inner->height;
	side.width = inner->x - outer->x;
	bootlogo_fill_pixel(surface, rotation, &side, pixel);
	side.x = inner->x + (int32_t)inner->width;
	side.width = outer->width - side.width - inner->width;
	bootlogo_fill_pixel(surface, rotation, &side, pixel);
}

int bootlogo_fill(const struct bootlogo_surface *surface, uint32_t rotation,
		  const struct bootlogo_rect *area, uint32_t rgb)
{
	int err = bootlogo_check_surface(surface, rotation);

	if (!err)
		bootlogo_fill_pixel(surface, rotation, area, bootlogo_pack(surface->format, rgb));
	return err;
}
