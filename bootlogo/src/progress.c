// SPDX-License-Identifier: MIT
#include <bootlogo/status.h>

#include "surface.h"

struct bootlogo_rect bootlogo_progress_area(const struct bootlogo_surface *surface,
					    uint32_t rotation)
{
	struct bootlogo_rect screen = bootlogo_upright(surface, rotation);
	uint32_t unit = bl_min(screen.width, screen.height);
	uint32_t width = (unit + 1) / 2;

	return (struct bootlogo_rect){ (int32_t)(screen.width - width) / 2,
				       (int32_t)(screen.height * 13 / 16), width, unit / 128 + 2 };
}

int bootlogo_draw_progress(const struct bootlogo_surface *surface, uint32_t rotation,
			   const struct bootlogo_rect *area, int percent, uint32_t rgb,
			   uint32_t background)
{
	uint32_t share = bl_min(percent < 0 ? 0 - (uint32_t)percent : (uint32_t)percent, 100);
	int err = bootlogo_check_area(surface, rotation, area);
	struct bootlogo_rect part;
	uint32_t filled;

	if (err)
		return err;
	filled = bootlogo_divide(area->width * share, 100);
	part = *area;
	part.width = percent < 0 ? area->width - filled : filled;
	bootlogo_fill(surface, rotation, &part, percent < 0 ? background : rgb);
	part.x += (int32_t)part.width;
	part.width = area->width - part.width;
	return bootlogo_fill(surface, rotation, &part, percent < 0 ? rgb : background);
}
