// SPDX-License-Identifier: MIT
#include <bootlogo/status.h>

#include "console/banner.h"
#include "draw/paint.h"
#include "draw/screen.h"
#include "settings.h"

static const struct bootlogo_image *image_for(const struct bootlogo_surface *surface,
					      u32 rotation, struct fblogo_picture *picture)
{
	struct bootlogo_rect screen = bootlogo_upright(surface, rotation);

	return fblogo_picture_for(picture, &screen);
}

/* White on a dark background and black on a light one, as the animation's bar is. */
static u32 ink_on(u32 rgb)
{
	u32 brightness = (3 * (rgb >> 16) + 6 * (rgb >> 8 & 0xff) + (rgb & 0xff)) / 10;

	return brightness < 128 ? 0xffffff : 0;
}

/* Returns the area of the surface that the bar covers. */
static struct bootlogo_rect draw_bar(const struct bootlogo_surface *surface,
				     const struct bootlogo_placement *placement, int progress)
{
	struct bootlogo_rect bar = bootlogo_progress_area(surface, placement->rotation);

	bootlogo_draw_progress(surface, placement->rotation, &bar, progress,
			       ink_on(placement->background), placement->background);
	return bootlogo_turn(surface, placement->rotation, &bar);
}

void fblogo_paint_splash(struct fb_info *info, struct fblogo_picture *picture, int progress)
{
	struct bootlogo_placement placement = fblogo_placement_on(info);
	struct bootlogo_surface surface;

	if (!fblogo_screen_surface(info, &surface))
		return;
	placement.flags = BOOTLOGO_FILL_SCREEN;
	bootlogo_draw(&surface, image_for(&surface, placement.rotation, picture), &placement);
	if (progress != FBLOGO_NO_PROGRESS)
		draw_bar(&surface, &placement, progress);
	fblogo_screen_present(info);
}

void fblogo_paint_progress(struct fb_info *info, int progress)
{
	struct bootlogo_placement placement = fblogo_placement_on(info);
	struct bootlogo_surface surface;
	struct bootlogo_rect area;

	if (!fblogo_screen_surface(info, &surface))
		return;
	area = draw_bar(&surface, &placement, progress);
	fblogo_screen_flush(info, &area);
}

/* Above the text on the console's framebuffer. Any other has only the logos. */
void fblogo_paint_banner(struct fb_info *info, struct fblogo_picture *picture)
{
	const struct bootlogo_image *image;
	struct bootlogo_surface surface;
	struct bootlogo_rect area;

	if (!fblogo_screen_surface(info, &surface))
		return;
	image = image_for(&surface, fblogo_settings.placement.rotation, picture);

	if (fblogo_screen_has_console(info)) {
		area = fblogo_banner_draw(&surface, image, fblogo_banner_reserve(image->height));
		fblogo_screen_flush(info, &area);
	} else {
		fblogo_banner_draw(&surface, image, max(surface.width, surface.height));
		fblogo_screen_present(info);
	}
}
