// SPDX-License-Identifier: MIT
#include <linux/string.h>

#include "compat.h"
#include "draw/drm.h"
#include "draw/screen.h"
#include "palette.h"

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
	    info->fix.visual != FB_VISUAL_TRUECOLOR || fb_be_math((struct fb_info *)info) ||
	    !row || !var->yres || row > stride ||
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

/* Locks it, and opens it as fbcon does: some drivers wake their device only then. */
bool fblogo_screen_open(struct fb_info *info)
{
	lock_fb_info(info);
	if (!info->fbops->fb_open || !info->fbops->fb_open(info, 0))
		return true;
	unlock_fb_info(info);
	return false;
}

void fblogo_screen_close(struct fb_info *info)
{
	if (info->fbops->fb_release)
		info->fbops->fb_release(info, 0);
	unlock_fb_info(info);
}

bool fblogo_screen_has_console(const struct fb_info *info)
{
	return info->fbcon_par;
}

/*
 * fbcon sets its colours only in text mode, when a DRM master may make the driver refuse them. Text
 * would then be black on black. A master may be here already, so this does not ask the driver.
 */
void fblogo_screen_load_colors(struct fb_info *info)
{
	const struct fb_cmap *colors = fb_default_cmap(FBCON_COLORS);
	const struct fb_var_screeninfo *var = &info->var;
	u32 *palette = info->pseudo_palette;
	unsigned int i;

	if (!palette || info->fix.visual != FB_VISUAL_TRUECOLOR ||
	    memchr_inv(palette, 0, FBCON_COLORS * sizeof(*palette)))
		return;
	for (i = 0; i < FBCON_COLORS; i++)
		palette[i] = pack_channel(colors->red[i], &var->red) |
			     pack_channel(colors->green[i], &var->green) |
			     pack_channel(colors->blue[i], &var->blue) | channel_mask(&var->transp);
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
	if (!info->fbops->fb_copyarea || !copy.width || !copy.height)
		return;
	if (!compat_fb_is_deferred(info)) {
		if (!fblogo_is_drm(info))
			return;
		/* A self-refreshing panel needs only a nudge. Video memory is slow to read. */
		copy.width = 1;
		copy.height = 1;
	}
	info->fbops->fb_copyarea(info, &copy);
}

static void flush_and_wait(struct fb_info *info)
{
	fblogo_screen_flush(info, NULL);
	fblogo_drm_finish_damage(info);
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
