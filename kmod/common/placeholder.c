// SPDX-License-Identifier: MIT
/* Stands in for either module where DKMS cannot build it. See dkms.conf. */
#include <linux/module.h>

static int __init placeholder_init(void)
{
	pr_err(KBUILD_MODNAME ": this kernel is not supported; DKMS's make.log says why\n");
	return -ENODEV;
}
module_init(placeholder_init);

/* triptych-setup knows it by this. */
MODULE_ALIAS("triptych-placeholder");
MODULE_DESCRIPTION("Placeholder for a Triptych module that could not be built");
MODULE_LICENSE("Dual MIT/GPL");
