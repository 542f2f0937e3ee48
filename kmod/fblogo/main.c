// SPDX-License-Identifier: MIT
/* fblogo: shows a boot logo on every framebuffer, present or still to come. */
#include <linux/module.h>

#include "crash.h"
#include "events.h"
#include "logo.h"
#include "settings.h"
#include "sysfs.h"

static int __init fblogo_init(void)
{
	int err;

	fblogo_settings_init();
	err = fblogo_events_init();
	if (err)
		return err;
	err = fblogo_logo_init();
	if (err)
		goto stop_events;
	err = fblogo_sysfs_init();
	if (err)
		goto stop_logo;
	fblogo_crash_init();
	return 0;

stop_logo:
	fblogo_logo_exit();
stop_events:
	fblogo_events_exit();
	return err;
}
module_init(fblogo_init);

static void __exit fblogo_exit(void)
{
	fblogo_crash_exit();
	fblogo_sysfs_exit();
	fblogo_logo_exit();
	fblogo_events_exit();
}
module_exit(fblogo_exit);

MODULE_DESCRIPTION("Boot logo for any framebuffer");
MODULE_LICENSE("Dual MIT/GPL");
