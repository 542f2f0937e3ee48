// SPDX-License-Identifier: MIT
/* The ways in which firmware describes the framebuffer that it leaves behind. */
#include <linux/of.h>
#include <linux/of_address.h>
#include <linux/platform_data/simplefb.h>
#include <linux/screen_info.h>

#include <drm/drm_connector.h>
#include <drm/drm_utils.h>

#include "splashfb.h"

static int set_memory(struct device *dev, struct splashfb_mode *mode, u64 base, u64 size)
{
	if (!base) {
		dev_err(dev, "the firmware gives no framebuffer address\n");
		return -ENODEV;
	}
	if ((u64)mode->stride * mode->height > size) {
		dev_err(dev, "%u rows of %u bytes do not fit in the firmware's %llu bytes\n",
			mode->height, mode->stride, size);
		return -EINVAL;
	}
	mode->base = base;
	return 0;
}

/* A simple-framebuffer has memory of its own, or points to a reserved-memory node. */
static int find_memory(struct device *dev, struct resource *memory)
{
	struct device_node *reserved = of_parse_phandle(dev->of_node, "memory-region", 0);
	struct resource *own = platform_get_resource(to_platform_device(dev), IORESOURCE_MEM, 0);
	int err = -ENODEV;

	if (reserved) {
		err = of_address_to_resource(reserved, 0, memory);
		of_node_put(reserved);
	} else if (own) {
		*memory = *own;
		err = 0;
	}
	return err;
}

static int finish_simple_mode(struct device *dev, struct splashfb_mode *mode, const char *format)
{
	struct resource memory;

	if (splashfb_parse_format(mode, format)) {
		dev_err(dev, "unknown format \"%s\"\n", format);
		return -EINVAL;
	}
	if (!mode->stride)
		mode->stride = mode->width * (mode->bits / BITS_PER_BYTE);
	if (find_memory(dev, &memory))
		return set_memory(dev, mode, 0, 0);
	return set_memory(dev, mode, memory.start, resource_size(&memory));
}

int splashfb_mode_from_node(struct device *dev, struct splashfb_mode *mode)
{
	const struct device_node *node = dev->of_node;
	const char *format;

	if (of_property_read_u32(node, "width", &mode->width) ||
	    of_property_read_u32(node, "height", &mode->height) ||
	    of_property_read_u32(node, "stride", &mode->stride) ||
	    of_property_read_string(node, "format", &format)) {
		dev_err(dev, "the node needs width, height, stride and format\n");
		return -EINVAL;
	}
	return finish_simple_mode(dev, mode, format);
}

/* With CONFIG_SYSFB_SIMPLEFB, this is the form that an EFI or VESA framebuffer takes. */
int splashfb_mode_from_simplefb(struct device *dev, struct splashfb_mode *mode)
{
	const struct simplefb_platform_data *data = dev_get_platdata(dev);

	if (!data)
		return -ENODEV;
	mode->width = data->width;
	mode->height = data->height;
	mode->stride = data->stride;
	return finish_simple_mode(dev, mode, data->format);
}

int splashfb_mode_from_screen_info(struct device *dev, struct splashfb_mode *mode, bool is_vesa)
{
	const struct screen_info *screen = dev_get_platdata(dev);
	u64 base, size;

	if (!screen)
		return -ENODEV;

	mode->width = screen->lfb_width;
	mode->height = screen->lfb_height;
	mode->stride = screen->lfb_linelength;
	mode->bits = ALIGN(screen->lfb_depth, BITS_PER_BYTE);
	mode->red = (struct fb_bitfield){ screen->red_pos, screen->red_size };
	mode->green = (struct fb_bitfield){ screen->green_pos, screen->green_size };
	mode->blue = (struct fb_bitfield){ screen->blue_pos, screen->blue_size };

	base = screen->lfb_base;
	if (screen->capabilities & VIDEO_CAPABILITY_64BIT_BASE)
		base |= (u64)screen->ext_lfb_base << 32;
	/* VESA counts in 64 KiB. Some EFI loaders give no size, and efifb goes by the mode too. */
	size = is_vesa ? (u64)screen->lfb_size << 16 : U64_MAX;
	return set_memory(dev, mode, base, size);
}

static int listed_orientation(const struct splashfb_mode *mode)
{
	if (!IS_BUILTIN(CONFIG_DRM_PANEL_ORIENTATION_QUIRKS))
		return DRM_MODE_PANEL_ORIENTATION_UNKNOWN;
	return drm_get_panel_orientation_quirk(mode->width, mode->height);
}

/* How fbcon is to turn its text: by the node's panel, or by the kernel's list of tablets. Or -1. */
int splashfb_panel_turns(struct device *dev, const struct splashfb_mode *mode)
{
	struct device_node *panel = of_parse_phandle(dev->of_node, "panel", 0);
	u32 degrees;
	bool has_rotation = panel && !of_property_read_u32(panel, "rotation", &degrees);

	of_node_put(panel);
	if (has_rotation)
		return degrees / 90 % 4;

	switch (listed_orientation(mode)) {
	case DRM_MODE_PANEL_ORIENTATION_RIGHT_UP:
		return FB_ROTATE_CW;
	case DRM_MODE_PANEL_ORIENTATION_BOTTOM_UP:
		return FB_ROTATE_UD;
	case DRM_MODE_PANEL_ORIENTATION_LEFT_UP:
		return FB_ROTATE_CCW;
	default:
		return -1;
	}
}
