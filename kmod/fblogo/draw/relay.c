// SPDX-License-Identifier: MIT
/*
 * The program that drew the picture may have exited, and a new driver starts out black. All of
 * this runs under the notifier's lock.
 */
#include <linux/io.h>
#include <linux/string.h>
#include <linux/vmalloc.h>

#include "draw/relay.h"
#include "draw/screen.h"
#include "settings.h"

static struct bootlogo_surface saved;

void fblogo_relay_forget(void)
{
	vfree(saved.base);
	saved.base = NULL;
}

static size_t row_bytes(const struct bootlogo_surface *surface)
{
	return (size_t)surface->width * bootlogo_format_bytes(surface->format);
}

void fblogo_relay_save(const struct fb_info *info)
{
	struct bootlogo_surface screen;
	size_t row;

	if (!fblogo_screen_surface(info, &screen))
		return;

	fblogo_relay_forget();
	saved = screen;
	saved.stride = row_bytes(&screen);
	saved.base = __vmalloc(array_size(saved.stride, saved.height), GFP_KERNEL | __GFP_NOWARN);
	for (row = 0; saved.base && row < saved.height; row++)
		memcpy_fromio(saved.base + row * saved.stride,
			      (void __force __iomem *)screen.base + row * screen.stride,
			      saved.stride);
}

/* Only a buffer in RAM is quick to read, and only there is a new one known to be zeroed. */
static bool has_been_drawn_on(const struct fb_info *info, const struct bootlogo_surface *screen)
{
	size_t size = (size_t)(screen->height - 1) * screen->stride + row_bytes(screen);

	return info->flags & FBINFO_VIRTFB && memchr_inv(screen->base, 0, size);
}

void fblogo_relay_restore(struct fb_info *info)
{
	const struct bootlogo_placement centered = {
		.background = fblogo_settings.placement.background,
		.flags = BOOTLOGO_FILL_SCREEN,
	};
	struct bootlogo_surface screen;
	struct bootlogo_image image;

	if (saved.base && fblogo_screen_surface(info, &screen) &&
	    !bootlogo_open_pixels(&image, &saved)) {
		if (!has_been_drawn_on(info, &screen))
			bootlogo_draw(&screen, &image, &centered);
		fblogo_screen_present(info);
	}
	fblogo_relay_forget();
}
