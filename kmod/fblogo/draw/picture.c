// SPDX-License-Identifier: MIT
#define pr_fmt(fmt) KBUILD_MODNAME ": " fmt

#include <linux/printk.h>
#include <linux/slab.h>
#include <linux/vmalloc.h>

#include "draw/firmware.h"
#include "draw/picture.h"
#include "settings.h"

/* builtin.S */
extern const u8 fblogo_builtin[], fblogo_builtin_end[];

struct fblogo_picture {
	struct bootlogo_image builtin;
	struct bootlogo_image image;
	char *name;
	void *data;
	size_t size;
	/* The file is 565RLE with no size=, and so is as large as the screen that shows it. */
	bool needs_screen;
	bool has_complained;
};

/* Once only: a message on the console makes layout=cpus draw again. */
static void complain(struct fblogo_picture *picture, const char *cause)
{
	if (!picture->has_complained)
		pr_warn("%s: %s; showing the built-in logo\n", picture->name, cause);
	picture->has_complained = true;
}

static const char *read_error_text(int err)
{
	switch (err) {
	case -ENOENT:
	case -ENOTDIR:
		return "no such file";
	case -EFBIG:
		return "larger than " __stringify(FBLOGO_MAX_FILE_MIB) " MiB";
	case -EINVAL:
		return "empty, or not a regular file";
	case -ENOMEM:
		return "out of memory";
	default:
		return "cannot be read";
	}
}

static void open_file(struct fblogo_picture *picture, struct fblogo_size rle)
{
	ssize_t size = fblogo_read_file(picture->name, &picture->data);
	int err;

	if (size < 0) {
		complain(picture, read_error_text(size));
		return;
	}

	picture->size = size;
	err = bootlogo_open(&picture->image, picture->data, size, rle.width, rle.height);
	picture->needs_screen = err == BOOTLOGO_ERR_NEEDS_SIZE;
	if (err && !picture->needs_screen) {
		complain(picture, bootlogo_strerror(err));
		vfree(picture->data);
		picture->data = NULL;
	}
}

/* Reads file=. A bad file is logged, and is no error. Returns an ERR_PTR() if nothing can show. */
struct fblogo_picture *fblogo_picture_load(void)
{
	struct fblogo_picture *picture = kzalloc(sizeof(*picture), GFP_KERNEL);
	struct fblogo_size rle;
	int err;

	if (!picture)
		return ERR_PTR(-ENOMEM);

	err = bootlogo_open_bmp(&picture->builtin, fblogo_builtin,
				fblogo_builtin_end - fblogo_builtin);
	if (err) {
		pr_err("the built-in logo: %s\n", bootlogo_strerror(err));
		kfree(picture);
		return ERR_PTR(-EINVAL);
	}

	picture->name = fblogo_settings_file(&rle);
	if (picture->name && *picture->name)
		open_file(picture, rle);
	return picture;
}

void fblogo_picture_free(struct fblogo_picture *picture)
{
	if (!picture)
		return;
	vfree(picture->data);
	kfree(picture->name);
	kfree(picture);
}

/* Rows of another width would only be noise, so the pixels must come to one screen. */
static bool open_for_screen(struct fblogo_picture *picture, const struct bootlogo_rect *screen)
{
	u64 pixels;

	if (picture->image.width == screen->width && picture->image.height == screen->height)
		return true;
	pixels = bootlogo_rle565_pixels(picture->data, picture->size);
	return pixels < (u64)screen->width * (screen->height + 1) &&
	       !bootlogo_open_rle565(&picture->image, picture->data, picture->size, screen->width,
				     screen->height);
}

/* What to draw on an upright screen of this size. It is good until the next call. */
const struct bootlogo_image *fblogo_picture_for(struct fblogo_picture *picture,
						const struct bootlogo_rect *screen)
{
	if (!picture->data)
		return &picture->builtin;
	if (picture->needs_screen && !open_for_screen(picture, screen)) {
		complain(picture, "not a BMP, nor 565RLE of the screen's size (give size=WxH)");
		return &picture->builtin;
	}
	return &picture->image;
}
