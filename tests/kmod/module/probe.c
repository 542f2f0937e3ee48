// SPDX-License-Identifier: MIT
/* A subscriber to fblogo's notifier that logs each event, and that can be told to oops. */
#include <linux/debugfs.h>
#include <linux/fb.h>
#include <linux/module.h>
#include <linux/notifier.h>

#include <fblogo/notifier.h>

static const char *const names[] = {
	[FBLOGO_REGISTERED] = "registered",	    [FBLOGO_UNREGISTERED] = "unregistered",
	[FBLOGO_MODE_CHANGE] = "mode change",	    [FBLOGO_UNBLANK] = "unblank",
	[FBLOGO_CONSOLE_SWITCH] = "console switch", [FBLOGO_RESUME] = "resume",
};

static int on_event(struct notifier_block *block, unsigned long event, void *data)
{
	const struct fb_info *info = data;

	if (info)
		pr_info("probe: %s fb%d %ux%u\n", names[event], info->node, info->var.xres,
			info->var.yres);
	else
		pr_info("probe: %s\n", names[event]);
	return NOTIFY_OK;
}

static struct notifier_block block = { .notifier_call = on_event };

/* Unlike a parameter, this holds no lock, so it can oops more than once. */
static int oops(struct inode *inode, struct file *file)
{
	__builtin_trap();
}

static const struct file_operations oops_file = { .open = oops };

static int __init probe_init(void)
{
	debugfs_create_file_unsafe("probe-oops", 0400, NULL, NULL, &oops_file);
	return fblogo_register_notifier(&block);
}
module_init(probe_init);

static void __exit probe_exit(void)
{
	fblogo_unregister_notifier(&block);
	debugfs_lookup_and_remove("probe-oops", NULL);
}
module_exit(probe_exit);

MODULE_DESCRIPTION("Test subscriber to fblogo's notifier");
MODULE_LICENSE("Dual MIT/GPL");
