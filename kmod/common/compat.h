/* SPDX-License-Identifier: MIT */
/* Everything that depends on what the kernel has. features.c finds that out. */
#ifndef KMOD_COMPAT_H
#define KMOD_COMPAT_H

#include <linux/device.h>
#include <linux/fb.h>
#include <linux/mm.h>

#include "kernel-features.h"

#ifndef HAVE_APERTURE_EVICTION
#error "Triptych's modules need <linux/aperture.h>, as Linux 6.1 has it"
#endif

#if !defined(CONFIG_FRAMEBUFFER_CONSOLE) || !defined(CONFIG_PROC_FS) || !defined(CONFIG_SYSFS)
#error "Triptych's modules need CONFIG_FRAMEBUFFER_CONSOLE, CONFIG_PROC_FS and CONFIG_SYSFS"
#endif

/* Where that option exists and is off, a framebuffer has no device. */
#ifndef HAVE_FB_INFO_DEV
#error "Triptych's modules need CONFIG_FB_DEVICE"
#endif

#ifndef HAVE_VM_FLAGS_SET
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
#ifdef HAVE_CLASS_DEVICE_ALONE
#define COMPAT_CLASS_DEVICE struct device *dev
#else
#define COMPAT_CLASS_DEVICE struct device *dev, struct class_interface *interface
#endif

/* The fbdev core used to read and write I/O memory for a driver that left these out. */
#ifndef HAVE_FB_IO_READ
#define fb_io_read NULL
#define fb_io_write NULL
#endif

/* What a kmsg dumper is told. */
#ifdef HAVE_KMSG_DUMP_DETAIL
#define COMPAT_DUMP_DETAIL struct kmsg_dump_detail *
#define compat_dump_reason(detail) ((detail)->reason)
#else
#define COMPAT_DUMP_DETAIL enum kmsg_dump_reason
#define compat_dump_reason(detail) (detail)
#endif

/* The fbdev core announces an unblank and a mode change, or else they must be looked for. */
#if defined(FB_EVENT_BLANK) && defined(FB_EVENT_MODE_CHANGE)
#define COMPAT_FB_EVENTS 1
#endif

static inline bool compat_fb_is_blanked(const struct fb_info *info)
{
#ifdef HAVE_FB_INFO_BLANK
	return info->blank != FB_BLANK_UNBLANK;
#else
	return false;
#endif
}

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
