// SPDX-License-Identifier: MIT
#include <linux/string.h>

#include <drm/drm_fb_helper.h>

#include "compat.h"
#include "screen.h"

static u32 channel_mask(const struct fb_bitfield *field)
{
	if (!field->length || field->length > 32 || field->offset > 32 - field->length)
		return 0;
	return GENMASK(field->offset + field->length - 1, field->offset);
}

/* Describes the part of the framebuffer that is on screen. False if the core cannot draw on it. */
bool fblogo_screen_surface(const struct fb_info *info, struct bootlogo_surface *surface)
{
	const struct fb_var_screeninfo *var = &info->var;
	u32 stride = info->fix.line_length;
	u32 pixel = var->bits_per_pixel / BITS_PER_BYTE;
	u64 start = (u64)var->yoffset * stride + (u64)var->xoffset * pixel;
	u64 row = (u64)var->xres * pixel;

	if (!info->screen_buffer || info->fix.type != FB_TYPE_PACKED_PIXELS ||
	    info->fix.visual != FB_VISUAL_TRUECOLOR || !row || !var->yres || row > stride ||
	    start + (u64)(var->yres - 1) * stride + row > (info->screen_size ?: info->fix.smem_len))
		return false;

	/* This may be I/O memory. The core makes only aligned stores, and reads nothing back. */
	surface->base = info->screen_buffer + start;
	surface->width = var->xres;
	surface->height = var->yres;
	surface->stride = stride;
	surface->format = bootlogo_format_from_masks(var->bits_per_pixel, channel_mask(&var->red),
						     channel_mask(&var->green),
						     channel_mask(&var->blue));
	return surface->format;
}

/* fbdev has no call to report damage, but a driver notes it when an area is copied onto itself. */
void fblogo_screen_flush(struct fb_info *info, const struct bootlogo_rect *area)
{
	struct fb_copyarea copy = {
		.dx = info->var.xoffset + (area ? area->x : 0),
		.dy = info->var.yoffset + (area ? area->y : 0),
		.width = area ? area->width : info->var.xres,
		.height = area ? area->height : info->var.yres,
	};

	copy.sx = copy.dx;
	copy.sy = copy.dy;
	if (compat_fb_is_deferred(info) && info->fbops->fb_copyarea && copy.width && copy.height)
		info->fbops->fb_copyarea(info, &copy);
}

static void flush_and_wait(struct fb_info *info)
{
	bool is_drm = strnstr(info->fix.id, "drmfb", sizeof(info->fix.id));
	struct drm_fb_helper *helper = info->par;

	fblogo_screen_flush(info, NULL);
	if (is_drm && compat_fb_is_deferred(info))
		flush_work(&helper->damage_work);
}

/*
 * Makes the display show this framebuffer, which fbcon leaves undone while the console is held.
 * The picture must reach the driver's own buffer first, or the mode set shows a black frame. Some
 * devices (bochs) wipe their memory in a mode set, so it is sent once more afterwards.
 */
void fblogo_screen_present(struct fb_info *info)
{
	flush_and_wait(info);
	if (!info->fbops->fb_set_par)
		return;
	/* A flag left from an earlier mode set would take the display from a DRM client. */
	info->var.activate = FB_ACTIVATE_NOW;
	info->fbops->fb_set_par(info);
	flush_and_wait(info);
}
