// SPDX-License-Identifier: MIT
/*
 * Where the pixels are. The display cannot be programmed, so blanking moves them to RAM and paints
 * the hardware black. Eviction moves them too: a process that has the framebuffer mapped then
 * neither faults nor writes to memory that belongs to the next driver.
 */
#include <linux/aperture.h>
#include <linux/io.h>
#include <linux/ioport.h>
#include <linux/mm.h>
#include <linux/vmalloc.h>

#include "splashfb.h"

static int allocate_ram(struct splashfb *fb)
{
	if (!fb->ram)
		fb->ram = __vmalloc(splashfb_span(&fb->mode),
				    GFP_KERNEL | __GFP_ZERO | __GFP_RETRY_MAYFAIL | __GFP_NOWARN);
	return fb->ram ? 0 : -ENOMEM;
}

/* The pixels start as far into a page as the hardware's do, so that mmap() sees no difference. */
static void *ram_pixels(const struct splashfb *fb)
{
	return fb->ram + offset_in_page(fb->mode.base);
}

static void use_ram(struct splashfb *fb)
{
	fb->in_ram = true;
	fb->info->screen_buffer = ram_pixels(fb);
}

static void use_hardware(struct splashfb *fb)
{
	fb->in_ram = false;
	fb->info->screen_base = fb->hardware;
}

static int check_range(struct device *dev, u64 base, size_t size)
{
	if (base > iomem_resource.end || size - 1 > iomem_resource.end - base) {
		dev_err(dev, "base %#llx is beyond this machine's addresses\n", base);
		return -EINVAL;
	}
	if (region_intersects(base, size, IORESOURCE_SYSTEM_RAM, IORES_DESC_NONE) !=
	    REGION_DISJOINT) {
		dev_err(dev, "base %#llx is in RAM that the kernel uses; reserve it with no-map or memmap=\n",
			base);
		return -EBUSY;
	}
	return 0;
}

static int map_hardware(struct splashfb *fb, struct platform_device *pdev, bool exclusive)
{
	size_t size = splashfb_size(&fb->mode);
	struct device *dev = &pdev->dev;
	u64 base = fb->mode.base;
	int err;

	err = check_range(dev, base, size);
	if (err)
		return err;

	/* The firmware's word is good even where the range is taken, as it is on some PCs. */
	fb->region = request_mem_region(base, size, KBUILD_MODNAME);
	if (!fb->region && exclusive)
		err = -EBUSY;
	else if (IS_ENABLED(CONFIG_APERTURE_HELPERS))
		err = devm_aperture_acquire_for_platform_device(pdev, base, size);
	if (err) {
		dev_err(dev, "base %#llx belongs to another driver; see /proc/iomem\n", base);
		return err;
	}

	fb->hardware = ioremap_wc(base, size);
	if (!fb->hardware) {
		dev_err(dev, "cannot map %zu bytes at %#llx\n", size, base);
		return -ENOMEM;
	}
	use_hardware(fb);
	return 0;
}

int splashfb_memory_init(struct splashfb *fb, struct platform_device *pdev, bool exclusive)
{
	size_t size = splashfb_size(&fb->mode);

	mutex_init(&fb->lock);
	INIT_LIST_HEAD(&fb->mappings);
	if (fb->mode.base)
		return map_hardware(fb, pdev, exclusive);

	if (size >> PAGE_SHIFT > totalram_pages() / 2 || allocate_ram(fb)) {
		dev_err(&pdev->dev, "no room in RAM for %zu bytes\n", size);
		return -ENOMEM;
	}
	use_ram(fb);
	return 0;
}

static int blank_hardware(struct splashfb *fb)
{
	int err = allocate_ram(fb);

	if (err)
		return err;
	splashfb_unmap_all(fb);
	memcpy_fromio(ram_pixels(fb), fb->hardware, splashfb_size(&fb->mode));
	use_ram(fb);
	memset_io(fb->hardware, 0, splashfb_size(&fb->mode));
	return 0;
}

static void unblank_hardware(struct splashfb *fb)
{
	memcpy_toio(fb->hardware, ram_pixels(fb), splashfb_size(&fb->mode));
	use_hardware(fb);
}

int splashfb_memory_blank(struct splashfb *fb, bool blank)
{
	int err = 0;

	if (!fb->hardware)
		return 0;

	/* An oops unblanks the console from any context. Mappings stay in RAM until next time. */
	if (oops_in_progress) {
		if (!blank && fb->in_ram && !fb->detached)
			unblank_hardware(fb);
		return 0;
	}

	mutex_lock(&fb->lock);
	if (fb->detached) {
		err = -ENODEV;
	} else if (blank && !fb->in_ram) {
		err = blank_hardware(fb);
	} else if (!blank && fb->in_ram) {
		splashfb_unmap_all(fb);
		unblank_hardware(fb);
	}
	mutex_unlock(&fb->lock);
	return err;
}

/* Leaves the hardware, and the picture on it, to the next driver. */
void splashfb_memory_detach(struct splashfb *fb)
{
	mutex_lock(&fb->lock);
	fb->detached = true;
	if (!fb->in_ram && !list_empty(&fb->mappings)) {
		splashfb_unmap_all(fb);
		/* If this fails, the next access gets SIGBUS. */
		allocate_ram(fb);
	}
	mutex_unlock(&fb->lock);

	if (fb->region)
		release_mem_region(fb->region->start, resource_size(fb->region));
	fb->region = NULL;
}

void splashfb_memory_free(struct splashfb *fb)
{
	if (fb->hardware)
		iounmap(fb->hardware);
	vfree(fb->ram);
	mutex_destroy(&fb->lock);
}
