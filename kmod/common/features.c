// SPDX-License-Identifier: MIT
/*
 * Never linked. Kbuild compiles this once for each HAVE_ name below, and defines those that compile
 * in kernel-features.h. Distributions backport, so a version number would not tell.
 */
#ifdef HAVE_APERTURE_EVICTION
#include <linux/aperture.h>

void *const feature = devm_aperture_acquire_for_platform_device;
#endif

#ifdef HAVE_VM_FLAGS_SET
#include <linux/mm.h>

void *const feature = vm_flags_set;
#endif

#ifdef HAVE_CLASS_DEVICE_ALONE
#include <linux/device.h>

const struct class_interface feature = { .add_dev = (int (*)(struct device *))NULL };
#endif

#ifdef HAVE_FB_IO_READ
#include <linux/fb.h>

void *const feature = fb_io_read;
#endif

#ifdef HAVE_FB_INFO_DEV
#include <linux/fb.h>

const struct fb_info feature = { .dev = NULL };
#endif

#ifdef HAVE_FB_INFO_BLANK
#include <linux/fb.h>

const struct fb_info feature = { .blank = 0 };
#endif

#ifdef HAVE_KMSG_DUMP_DETAIL
#include <linux/kmsg_dump.h>

const struct kmsg_dump_detail feature;
#endif
