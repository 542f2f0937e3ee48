// SPDX-License-Identifier: MIT
/* splashfb: makes the framebuffer that the bootloader left behind into /dev/fbN. */
#define pr_fmt(fmt) KBUILD_MODNAME ": " fmt

#include <linux/mod_devicetable.h>
#include <linux/module.h>

#include "boot_param.h"
#include "compat.h"
#include "splashfb.h"

static struct splashfb_mode given;
static char format[32];
static struct kparam_string format_string = { sizeof(format), format };

boot_param_hw(base, &param_ops_ullong, &given.base);
MODULE_PARM_DESC(base, "Physical address (default: the firmware's, or RAM if a size is given)");
boot_param(width, &param_ops_uint, &given.width);
MODULE_PARM_DESC(width, "Width in pixels");
boot_param(height, &param_ops_uint, &given.height);
MODULE_PARM_DESC(height, "Height in pixels");
boot_param(stride, &param_ops_uint, &given.stride);
MODULE_PARM_DESC(stride, "Bytes from one row to the next (default: no padding)");
boot_param(format, &param_ops_string, &format_string);
MODULE_PARM_DESC(format, "Pixel format: r5g6b5, r8g8b8, x8r8g8b8 (default), x8b8g8r8, ...");
boot_param(buffers, &param_ops_uint, &given.buffers);
MODULE_PARM_DESC(buffers, "Screens to pan between, in RAM only (default: 1)");

enum splashfb_source {
	FROM_PARAMETERS,
	FROM_EFI,
	FROM_VESA,
	FROM_SIMPLEFB,
};

/* The device that stands for the parameters, if they describe a framebuffer. */
static struct platform_device *own_device;
static int last_probe = -ENODEV;

static int mode_from_parameters(struct device *dev, struct splashfb_mode *mode)
{
	*mode = given;
	if (splashfb_parse_format(mode, *format ? format : "x8r8g8b8")) {
		dev_err(dev, "unknown format \"%s\"; try r5g6b5, r8g8b8 or x8r8g8b8\n", format);
		return -EINVAL;
	}
	return 0;
}

static int find_mode(struct platform_device *pdev, struct splashfb_mode *mode)
{
	if (pdev->dev.of_node)
		return splashfb_mode_from_node(&pdev->dev, mode);
	/* A driver_override matches no entry. */
	if (!pdev->id_entry)
		return -ENODEV;

	switch (pdev->id_entry->driver_data) {
	case FROM_EFI:
		return splashfb_mode_from_screen_info(&pdev->dev, mode, false);
	case FROM_VESA:
		return splashfb_mode_from_screen_info(&pdev->dev, mode, true);
	case FROM_SIMPLEFB:
		return splashfb_mode_from_simplefb(&pdev->dev, mode);
	default:
		return mode_from_parameters(&pdev->dev, mode);
	}
}

static void unregister_action(void *fb)
{
	splashfb_unregister(fb);
}

static int add_framebuffer(struct platform_device *pdev)
{
	struct splashfb_mode mode = { .buffers = given.buffers };
	struct splashfb *fb;
	int err;

	err = find_mode(pdev, &mode) ?: splashfb_check_mode(&pdev->dev, &mode);
	if (err)
		return err;

	splashfb_hold_supplies(&pdev->dev);
	fb = splashfb_register(pdev, &mode, pdev == own_device);
	if (IS_ERR(fb))
		return PTR_ERR(fb);
	dev_info(&pdev->dev, "fb%d: %ux%u, %u bits, stride %u, %s\n", fb->info->node, mode.width,
		 mode.height, mode.bits, mode.stride, mode.base ? "adopted" : "in RAM");
	return devm_add_action_or_reset(&pdev->dev, unregister_action, fb);
}

static int splashfb_probe(struct platform_device *pdev)
{
	last_probe = add_framebuffer(pdev);
	/* The cause has been logged. Any other code makes the driver core add a line of its own. */
	return last_probe ? -ENODEV : 0;
}

static const struct platform_device_id own_ids[] = {
	{ KBUILD_MODNAME, FROM_PARAMETERS },
	{}
};

static const struct platform_device_id firmware_ids[] = {
	{ "efi-framebuffer", FROM_EFI },
	{ "vesa-framebuffer", FROM_VESA },
	{ "simple-framebuffer", FROM_SIMPLEFB },
	{}
};

static const struct of_device_id firmware_nodes[] = {
	{ .compatible = "simple-framebuffer" },
	{}
};

/* There is no MODULE_DEVICE_TABLE: loaded by udev ahead of fblogo, it would lose the picture. */
static struct platform_driver splashfb_driver = {
	.driver.name = KBUILD_MODNAME,
	.driver.probe_type = PROBE_FORCE_SYNCHRONOUS,
	.probe = splashfb_probe,
};

static void remove_own_device(void)
{
	bool was_evicted;

	/* The native driver evicts us by unregistering the device, which must not be done twice. */
	device_lock(&own_device->dev);
	was_evicted = !kill_device(&own_device->dev);
	device_unlock(&own_device->dev);

	if (!was_evicted)
		platform_device_unregister(own_device);
	platform_device_put(own_device);
}

static int add_own_device(void)
{
	int err;

	own_device = platform_device_alloc(KBUILD_MODNAME, PLATFORM_DEVID_NONE);
	if (!own_device)
		return -ENOMEM;
	err = platform_device_add(own_device);
	if (err) {
		platform_device_put(own_device);
		return err;
	}
	get_device(&own_device->dev);
	return 0;
}

static int start_from_parameters(void)
{
	int err = add_own_device();

	if (err)
		return err;

	splashfb_driver.id_table = own_ids;
	err = platform_driver_register(&splashfb_driver);
	if (!err && last_probe) {
		platform_driver_unregister(&splashfb_driver);
		err = last_probe;
	}
	if (err)
		remove_own_device();
	return err;
}

static int start_from_firmware(void)
{
	int err;

	splashfb_driver.id_table = firmware_ids;
	splashfb_driver.driver.of_match_table = firmware_nodes;
	err = platform_driver_register(&splashfb_driver);
	if (!err && last_probe == -ENODEV)
		pr_info("nothing to adopt: the firmware left no framebuffer, or another driver has it\n");
	return err;
}

static int __init splashfb_init(void)
{
	int err = boot_params_apply(NULL);

	if (err)
		return err;
	if (given.base || given.width || given.height || given.stride || *format)
		return start_from_parameters();
	return start_from_firmware();
}
module_init(splashfb_init);

static void __exit splashfb_exit(void)
{
	platform_driver_unregister(&splashfb_driver);
	if (own_device)
		remove_own_device();
	splashfb_wait_until_freed();
}
module_exit(splashfb_exit);

MODULE_DESCRIPTION("Framebuffer driver that keeps the bootloader's picture");
MODULE_LICENSE("Dual MIT/GPL");
