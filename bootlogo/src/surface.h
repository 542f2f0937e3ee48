/* SPDX-License-Identifier: MIT */
/* Upright areas of a surface that may be turned. */
#ifndef BOOTLOGO_SRC_SURFACE_H
#define BOOTLOGO_SRC_SURFACE_H

#include "util.h"

BL_INLINE bool bl_is_sideways(uint32_t rotation)
{
	return rotation == 90 || rotation == 270;
}

BL_INLINE uint8_t *bl_address(const struct bootlogo_surface *surface, uint32_t x, uint32_t y)
{
	return (uint8_t *)surface->base + (size_t)y * surface->stride +
	       (size_t)x * bootlogo_format_bytes(surface->format);
}

/* Returns 0 if the surface can be drawn on at this rotation. */
int bootlogo_check_surface(const struct bootlogo_surface *surface, uint32_t rotation);

/* The same, and @area is small and near enough that sums of its numbers cannot overflow. */
int bootlogo_check_area(const struct bootlogo_surface *surface, uint32_t rotation,
			const struct bootlogo_rect *area);

/* Shrinks @area to its part inside @bounds. It may become empty. */
void bootlogo_clip(struct bootlogo_rect *area, const struct bootlogo_rect *bounds);

/* The rest take a surface that has been checked, and a packed pixel value. */
void bootlogo_fill_pixel(const struct bootlogo_surface *surface, uint32_t rotation,
			 const struct bootlogo_rect *area, uint32_t pixel);
/* Fills @outer but for @inner, which has been clipped to it. */
void bootlogo_fill_around(const struct bootlogo_surface *surface, uint32_t rotation,
			  const struct bootlogo_rect *outer, const struct bootlogo_rect *inner,
			  uint32_t pixel);

#endif
