/* SPDX-License-Identifier: MIT */
/* Everything that depends on the kernel's version or configuration. */
#ifndef KMOD_COMPAT_H
#define KMOD_COMPAT_H

#include <linux/device.h>
#include <linux/fb.h>
#include <linux/mm.h>
#include <linux/version.h>

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 1, 0)
#error "Triptych's modules need Linux 6.1 or later"
#endif

#if !defined(CONFIG_FRAMEBUFFER_CONSOLE) || !defined(CONFIG_PROC_FS) || !defined(CONFIG_SYSFS)
#error "Triptych's modules need CONFIG_FRAMEBUFFER_CONSOLE, CONFIG_PROC_FS and CONFIG_SYSFS"
#endif

#if LINUX_VERSION_CODE >= KERNEL_VERSION(6, 6, 0) && !defined(CONFIG_FB_DEVICE)
#error "Triptych's modules need CONFIG_FB_DEVICE"
#endif

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 3, 0)
static inline void vm_flags_set(struct vm_area_struct *vma, vm_flags_t flags)
{
	vma->vm_flags |= flags;
}

static inline void vm_flags_clear(struct vm_area_struct *vma, vm_flags_t flags)
{
	vma->vm_flags &= ~flags;
}
#endif

/* The parameters of a class interface's add_dev() and remove_dev(). */
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 4, 0)
#define COMPAT_CLASS_DEVICE struct device *dev, struct class_interface *interface
#else
#define COMPAT_CLASS_DEVICE struct device *dev
#endif

/* The fbdev core used to read and write I/O memory for a driver that left these out. */
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 5, 0)
#define fb_io_read NULL
#define fb_io_write NULL
#endif

/* What a kmsg dumper is told. */
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 12, 0)
#define COMPAT_DUMP_DETAIL enum kmsg_dump_reason
#define compat_dump_reason(detail) (detail)
#else
#define COMPAT_DUMP_DETAIL struct kmsg_dump_detail *
#define compat_dump_reason(detail) ((detail)->reason)
#endif

/* Whether drawing stays in a shadow buffer until the driver is told of it. */
static inline bool compat_fb_is_deferred(const struct fb_info *info)
{
#ifdef CONFIG_FB_DEFERRED_IO
	return info->fbdefio;
#else
	return false;
#endif
}

#endif
