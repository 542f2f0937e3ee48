// SPDX-License-Identifier: MIT
/*
 * Under fbcon=map:9 the console waits for a tenth framebuffer, so it is given one. When that goes,
 * fbcon falls back on the first real one, and can be bound to it like any console driver. The other
 * way, FBIOPUT_CON2FBMAP, needs a process, and after a console switch or an oops there is none.
 */
#include <linux/console.h>
#include <linux/vt_kern.h>
#include <linux/wait_bit.h>

#include "console/stand_in.h"

/* map: takes one digit a console. */
#define MAPPABLE_NODES 10

static struct device *parent;
static atomic_t alive;

static int refuse_processes(struct fb_info *info, int user)
{
	return user ? -ENODEV : 0;
}

static void skip_fill(struct fb_info *info, const struct fb_fillrect *rect)
{
}

static void skip_copy(struct fb_info *info, const struct fb_copyarea *area)
{
}

static void skip_blit(struct fb_info *info, const struct fb_image *image)
{
}

static void destroy(struct fb_info *info)
{
	framebuffer_release(info);
	if (atomic_dec_and_test(&alive))
		wake_up_var(&alive);
}

static const struct fb_ops stand_in_ops = {
	.fb_open = refuse_processes,
	.fb_fillrect = skip_fill,
	.fb_copyarea = skip_copy,
	.fb_imageblit = skip_blit,
	.fb_destroy = destroy,
};

static struct fb_info *add_stand_in(const struct fb_var_screeninfo *mode)
{
	struct fb_info *info = framebuffer_alloc(0, parent);

	if (!info)
		return NULL;
	atomic_inc(&alive);
	info->fbops = &stand_in_ops;
	info->var = *mode;
	info->fix.visual = FB_VISUAL_TRUECOLOR;
	strscpy(info->fix.id, KBUILD_MODNAME, sizeof(info->fix.id));
	if (!register_framebuffer(info))
		return info;
	destroy(info);
	return NULL;
}

/* Returns fbcon's console driver, or NULL if it took none of them. */
static const struct consw *lure_console(const struct fb_var_screeninfo *mode)
{
	struct fb_info *infos[MAPPABLE_NODES];
	const struct consw *fbcon = NULL;
	unsigned int count = 0, i;

	while (!fbcon && count < MAPPABLE_NODES) {
		infos[count] = add_stand_in(mode);
		if (!infos[count])
			break;
		console_lock();
		if (infos[count++]->fbcon_par)
			fbcon = vc_cons[fg_console].d->vc_sw;
		console_unlock();
	}
	/* The console's goes last, so that only real ones are left to fall back on. */
	for (i = 0; i < count; i++)
		unregister_framebuffer(infos[i]);
	wait_var_event(&alive, !atomic_read(&alive));
	return fbcon;
}

/* @mode is the real screen's, so that fbcon chooses its font as it would for that. */
bool fblogo_stand_in_fetch_console(const struct fb_var_screeninfo *mode)
{
	struct device *root = root_device_register(KBUILD_MODNAME);
	const struct consw *fbcon;
	bool is_bound;

	if (IS_ERR(root))
		return false;
	WRITE_ONCE(parent, root);
	fbcon = lure_console(mode);
	WRITE_ONCE(parent, NULL);
	root_device_unregister(root);

	console_lock();
	is_bound = fbcon && !do_take_over_console(fbcon, 0, MAX_NR_CONSOLES - 1, true);
	console_unlock();
	return is_bound;
}

bool fblogo_is_stand_in(const struct device *dev)
{
	return dev->parent && dev->parent == READ_ONCE(parent);
}
