// SPDX-License-Identifier: MIT
/* The fbdev driver: one fixed mode, true colour, drawn by the processor. */
#include <linux/module.h>
#include <linux/wait_bit.h>

#include "compat.h"
#include "splashfb.h"

#define CMAP_ENTRIES 256

static atomic_t framebuffers;

static void describe_mode(const struct splashfb_mode *mode, struct fb_var_screeninfo *var)
{
	var->xres = mode->width;
	var->yres = mode->height;
	var->xres_virtual = mode->width;
	var->yres_virtual = mode->height * mode->buffers;
	var->bits_per_pixel = mode->bits;
	var->red = mode->red;
	var->green = mode->green;
	var->blue = mode->blue;
	var->transp = mode->transp;
	var->grayscale = 0;
	var->nonstd = 0;
	var->vmode = FB_VMODE_NONINTERLACED;
}

static int splashfb_check_var(struct fb_var_screeninfo *var, struct fb_info *info)
{
	const struct splashfb *fb = info->par;
	const struct splashfb_mode *mode = &fb->mode;

	if (var->xres != mode->width || var->yres != mode->height ||
	    var->bits_per_pixel != mode->bits || var->xres_virtual > mode->width ||
	    var->yres_virtual > mode->height * mode->buffers)
		return -EINVAL;

	describe_mode(mode, var);
	if (var->xoffset || var->yoffset > var->yres_virtual - var->yres)
		return -EINVAL;
	return 0;
}

/* Only RAM has more than one buffer. Its readers go by var.yoffset, which the core keeps. */
static int splashfb_pan_display(struct fb_var_screeninfo *var, struct fb_info *info)
{
	return var->yoffset > info->var.yres_virtual - info->var.yres ? -EINVAL : 0;
}

static int splashfb_setcolreg(unsigned int index, unsigned int red, unsigned int green,
			      unsigned int blue, unsigned int transp, struct fb_info *info)
{
	struct splashfb *fb = info->par;
	const struct splashfb_mode *mode = &fb->mode;

	if (index >= CMAP_ENTRIES)
		return -EINVAL;
	if (index < FBCON_COLORS)
		fb->palette[index] = pack_channel(red, &mode->red) |
				     pack_channel(green, &mode->green) |
				     pack_channel(blue, &mode->blue) |
				     pack_channel(U16_MAX, &mode->transp);
	return 0;
}

static int splashfb_blank(int blank, struct fb_info *info)
{
	return splashfb_memory_blank(info->par, blank != FB_BLANK_UNBLANK);
}

/*
 * Where the stride is not a multiple of four bytes, cfb_imageblit() steps four rows at a time and
 * runs off the end of the framebuffer. It does place the first row correctly.
 */
static void splashfb_imageblit(struct fb_info *info, const struct fb_image *image)
{
	u32 pitch = image->depth == 1 ? DIV_ROUND_UP(image->width, BITS_PER_BYTE) : image->width;
	struct fb_image row = *image;

	if (IS_ALIGNED(info->fix.line_length, sizeof(u32))) {
		cfb_imageblit(info, image);
		return;
	}
	for (row.height = 1; row.dy < image->dy + image->height; row.dy++, row.data += pitch)
		cfb_imageblit(info, &row);
}

/* Only processes pin the module. If fb_ops had an owner, the console would too. */
static int splashfb_open(struct fb_info *info, int user)
{
	return !user || try_module_get(THIS_MODULE) ? 0 : -ENODEV;
}

static int splashfb_release(struct fb_info *info, int user)
{
	if (user)
		module_put(THIS_MODULE);
	return 0;
}

static void splashfb_destroy(struct fb_info *info)
{
	splashfb_memory_free(info->par);
	fb_dealloc_cmap(&info->cmap);
	framebuffer_release(info);
	if (atomic_dec_and_test(&framebuffers))
		wake_up_var(&framebuffers);
}

/* An open() or a close() that is under way holds a framebuffer, but not the module. */
void splashfb_wait_until_freed(void)
{
	wait_var_event(&framebuffers, !atomic_read(&framebuffers));
}

static const struct fb_ops splashfb_ops = {
	.fb_open = splashfb_open,
	.fb_release = splashfb_release,
	.fb_read = fb_io_read,
	.fb_write = fb_io_write,
	.fb_check_var = splashfb_check_var,
	.fb_setcolreg = splashfb_setcolreg,
	.fb_blank = splashfb_blank,
	.fb_pan_display = splashfb_pan_display,
	.fb_fillrect = cfb_fillrect,
	.fb_copyarea = cfb_copyarea,
	.fb_imageblit = splashfb_imageblit,
	.fb_mmap = splashfb_mmap,
	.fb_destroy = splashfb_destroy,
};

static void describe(struct splashfb *fb)
{
	const struct splashfb_mode *mode = &fb->mode;
	struct fb_info *info = fb->info;

	info->fbops = &splashfb_ops;
	info->pseudo_palette = fb->palette;
	info->screen_size = splashfb_size(mode);
	/* A switch of console for a suspend would wipe the picture, and restore nothing. */
	info->skip_vt_switch = true;

	strscpy(info->fix.id, KBUILD_MODNAME, sizeof(info->fix.id));
	info->fix.type = FB_TYPE_PACKED_PIXELS;
	info->fix.visual = FB_VISUAL_TRUECOLOR;
	info->fix.smem_start = mode->base;
	info->fix.smem_len = splashfb_size(mode);
	info->fix.line_length = mode->stride;
	info->fix.ypanstep = mode->buffers > 1;

	describe_mode(mode, &info->var);
	/* The size in millimetres is not known. */
	info->var.width = -1;
	info->var.height = -1;
}

/**
 * splashfb_register() - add a framebuffer, without touching its pixels
 * @pdev: the device, which a native driver unregisters to evict it
 * @mode: a mode that splashfb_check_mode() has passed
 * @exclusive: refuse an address range that something else has claimed
 *
 * Return: the framebuffer, or an ERR_PTR().
 */
struct splashfb *splashfb_register(struct platform_device *pdev, const struct splashfb_mode *mode,
				   bool exclusive)
{
	struct fb_info *info = framebuffer_alloc(sizeof(struct splashfb), &pdev->dev);
	struct splashfb *fb;
	int err;

	if (!info)
		return ERR_PTR(-ENOMEM);
	atomic_inc(&framebuffers);
	fb = info->par;
	fb->info = info;
	fb->mode = *mode;
	describe(fb);
	if (mode->base)
		info->fbcon_rotate_hint = splashfb_panel_turns(&pdev->dev, mode);

	err = splashfb_memory_init(fb, pdev, exclusive);
	if (!err)
		err = fb_alloc_cmap(&info->cmap, CMAP_ENTRIES, 0);
	if (!err)
		err = register_framebuffer(info);
	if (err) {
		splashfb_memory_detach(fb);
		splashfb_destroy(info);
		return ERR_PTR(err);
	}
	return fb;
}

void splashfb_unregister(struct splashfb *fb)
{
	splashfb_memory_detach(fb);
	unregister_framebuffer(fb->info);
}
