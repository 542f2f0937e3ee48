// SPDX-License-Identifier: MIT
/* The board layer for any driver-model video driver. Those cannot flip. */
#include "port.h"

#include <dm.h>
#include <dm/uclass-internal.h>
#include <video.h>

static struct udevice *video;

static u32 format_of(const struct video_priv *priv)
{
	if (priv->bpix != VIDEO_BPP32)
		return priv->bpix == VIDEO_BPP16 ? BOOTLOGO_RGB565 : 0;
	switch (priv->format) {
	case VIDEO_X8B8G8R8:
		return BOOTLOGO_XBGR8888;
	case VIDEO_X2R10G10B10:
		return BOOTLOGO_XRGB2101010;
#ifdef HAVE_VIDEO_RGBA8888
	case VIDEO_RGBA8888:
		return BOOTLOGO_FORMAT(32, 24, 8, 16, 8, 8, 8);
#endif
	default:
		return BOOTLOGO_XRGB8888;
	}
}

static int sync_frame(void *screen, void *base, size_t size)
{
#ifdef HAVE_VIDEO_DAMAGE
	video_damage(video, 0, 0, video_get_xsize(video), video_get_ysize(video));
#else
	video_sync_copy_all(video);
#endif
	return video_sync(video, true);
}

/* The first display that starts. U-Boot would draw its own logo on it then. */
static struct udevice *start_video(void)
{
	struct udevice *device;

	for (uclass_find_first_device(UCLASS_VIDEO, &device); device;
	     uclass_find_next_device(&device)) {
		struct video_uc_plat *plat = dev_get_uclass_plat(device);

		plat->hide_logo = true;
	}
	uclass_first_device(UCLASS_VIDEO, &device);
	return device;
}

__weak int bootlogo_board_init(struct bootlogo_surface *screen, struct bootlogo_board *hooks)
{
	const struct video_priv *priv;
	const struct video_ops *ops;

	video = start_video();
	if (!video)
		return -ENODEV;
	priv = dev_get_uclass_priv(video);
	ops = video_get_ops(video);
	if (!format_of(priv)) {
		bootlogo_complain(video->name, "it needs 16 or 32 bits a pixel");
		return -EINVAL;
	}

	screen->base = priv->fb;
	screen->width = priv->xsize;
	screen->height = priv->ysize;
	screen->stride = priv->line_length;
	screen->format = format_of(priv);
	hooks->clean_cache = sync_frame;
	bootlogo_splash.panel_rotation = priv->rot % 4 * 90;
	bootlogo_splash.copy = priv->copy_fb;
	bootlogo_splash.is_sent_to_panel = ops && ops->video_sync;
	return 0;
}
