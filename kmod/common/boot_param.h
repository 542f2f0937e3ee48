/* SPDX-License-Identifier: MIT */
/*
 * Module parameters that are also read from the kernel command line. modprobe does that for every
 * module, but a small initramfs has only insmod.
 */
#ifndef KMOD_BOOT_PARAM_H
#define KMOD_BOOT_PARAM_H

#include <linux/moduleparam.h>

struct boot_param {
	const struct kernel_param_ops *ops;
	void *value;
	/* A bad value is logged and skipped, and the module loads. */
	bool optional;
	/* The module's own arguments name it, and they win over the command line. */
	bool given;
};

extern const struct kernel_param_ops boot_param_ops;

#define boot_param(name, ...) \
	module_param_cb(name, &boot_param_ops, (&(struct boot_param){ __VA_ARGS__ }), 0444)
/* An address, which a locked-down kernel does not let root choose. */
#define boot_param_hw(name, ...) \
	__module_param_call(MODULE_PARAM_PREFIX, name, &boot_param_ops, \
			    (&(struct boot_param){ __VA_ARGS__ }), 0444, -1, \
			    KERNEL_PARAM_FL_HWPARAM)
#define boot_param_writable(name, ...) \
	module_param_cb(name, &boot_param_ops, (&(struct boot_param){ __VA_ARGS__ }), 0644)

int boot_params_apply(void (*other_word)(const char *name, const char *value));

#endif
