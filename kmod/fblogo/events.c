// SPDX-License-Identifier: MIT
/*
 * Turns what the kernel does tell a module into one notifier chain.
 *
 * Lock order: the console lock, or the graphics class's mutex; then events_lock; then an fb_info's
 * lock. fbcon takes the class's mutex under the console lock, so the class's callbacks must not
 * wait for the console lock.
 */
#define pr_fmt(fmt) KBUILD_MODNAME ": " fmt

#include <linux/console.h>
#include <linux/major.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/slab.h>
#include <linux/suspend.h>
#include <linux/vt_kern.h>

#include "changes.h"
#include "compat.h"
#include "console/stand_in.h"
#include "events.h"
#include "pseudo_file.h"

#define LOOK_INTERVAL (HZ / 10)

struct slot {
	struct device *dev;
	/* Set once subscribers know of the framebuffer. */
	struct fb_info *info;
	/* Set if it had appeared before the worker last waited for registrations. */
	bool settled;
	unsigned long pending;
};

struct workqueue_struct *fblogo_queue;

static DEFINE_MUTEX(events_lock);
static RAW_NOTIFIER_HEAD(subscribers);
static struct slot slots[FB_MAX];
static unsigned long pending_for_all;
static int front_console;
/* Subscribers that would act on a mode change or an unblank. */
static int watchers;

static void send_events(struct work_struct *work);
static DECLARE_DELAYED_WORK(look_work, send_events);
static DECLARE_WORK(send_work, send_events);

void fblogo_lock(void)
{
	console_lock();
	mutex_lock(&events_lock);
}

void fblogo_unlock(void)
{
	mutex_unlock(&events_lock);
	console_unlock();
}

struct fb_info *fblogo_framebuffer(unsigned int node)
{
	return slots[node].info;
}

struct fb_info *fblogo_find_framebuffer(bool (*test)(const struct fb_info *info))
{
	struct slot *slot;

	for (slot = slots; slot < slots + FB_MAX; slot++)
		if (slot->info && (!test || test(slot->info)))
			return slot->info;
	return NULL;
}

/*
 * A framebuffer's device appears while register_framebuffer() is still filling in its fb_info.
 * Reading /proc/fb takes the lock that is held until it is done.
 */
static void wait_for_registrations(void)
{
	bool any = false;
	struct slot *slot;

	mutex_lock(&events_lock);
	for (slot = slots; slot < slots + FB_MAX; slot++) {
		slot->settled = slot->dev && !slot->info;
		any |= slot->settled;
	}
	mutex_unlock(&events_lock);

	if (any)
		kfree(pseudo_file_read("proc", "fb"));
}

static void send_pending(unsigned long *pending, struct fb_info *info)
{
	unsigned long events = xchg(pending, 0);
	unsigned int event;

	for_each_set_bit(event, &events, BITS_PER_LONG)
		raw_notifier_call_chain(&subscribers, event, info);
}

static void send_events(struct work_struct *work)
{
	struct slot *slot;

	wait_for_registrations();

	fblogo_lock();
	for (slot = slots; slot < slots + FB_MAX; slot++) {
		if (slot->settled)
			slot->info = dev_get_drvdata(slot->dev);
		if (!slot->info)
			continue;
		if (fblogo_changes_look(slot->info) && watchers > 0)
			queue_delayed_work(fblogo_queue, &look_work, LOOK_INTERVAL);
		if (slot->settled)
			WRITE_ONCE(slot->pending, BIT(FBLOGO_REGISTERED));
		send_pending(&slot->pending, slot->info);
	}
	send_pending(&pending_for_all, NULL);
	fblogo_unlock();
}

static void post(unsigned long *pending, enum fblogo_event event)
{
	set_bit(event, pending);
	queue_work(fblogo_queue, &send_work);
}

static void post_change(unsigned int node, enum fblogo_event event)
{
	post(&slots[node].pending, event);
}

void fblogo_events_watch(bool is_watching)
{
	watchers += is_watching ? 1 : -1;
	if (is_watching)
		queue_work(fblogo_queue, &send_work);
}

struct call {
	struct work_struct work;
	struct completion done;
	void (*function)(void *data);
	void *data;
};

static void make_call(struct work_struct *work)
{
	struct call *call = container_of(work, struct call, work);

	if (call->function)
		call->function(call->data);
	complete(&call->done);
}

/*
 * A completion, and not flush_work(): callers hold the locks of one of our sysfs files, the queue
 * takes those of other files, and lockdep cannot tell one open file from another.
 */
void fblogo_queue_call(void (*function)(void *data), void *data)
{
	struct call call = { .function = function, .data = data };

	init_completion(&call.done);
	INIT_WORK_ONSTACK(&call.work, make_call);
	queue_work(fblogo_queue, &call.work);
	wait_for_completion(&call.done);
	destroy_work_on_stack(&call.work);
}

void fblogo_events_flush(void)
{
	queue_work(fblogo_queue, &send_work);
	fblogo_queue_call(NULL, NULL);
}

static struct slot *slot_of(struct device *dev)
{
	if (MAJOR(dev->devt) != FB_MAJOR || MINOR(dev->devt) >= FB_MAX || fblogo_is_stand_in(dev))
		return NULL;
	return &slots[MINOR(dev->devt)];
}

static int device_added(COMPAT_CLASS_DEVICE)
{
	struct slot *slot = slot_of(dev);

	if (!slot)
		return 0;
	mutex_lock(&events_lock);
	slot->dev = dev;
	mutex_unlock(&events_lock);
	queue_work(fblogo_queue, &send_work);
	return 0;
}

static void device_removed(COMPAT_CLASS_DEVICE)
{
	struct slot *slot = slot_of(dev);

	if (!slot)
		return;
	mutex_lock(&events_lock);
	if (slot->info)
		raw_notifier_call_chain(&subscribers, FBLOGO_UNREGISTERED, slot->info);
	slot->dev = NULL;
	slot->info = NULL;
	slot->settled = false;
	mutex_unlock(&events_lock);
}

static struct class_interface graphics_interface = {
	.add_dev = device_added,
	.remove_dev = device_removed,
};

static int on_vt_event(struct notifier_block *block, unsigned long action, void *data)
{
	if (action == VT_UPDATE && front_console != fg_console) {
		front_console = fg_console;
		post(&pending_for_all, FBLOGO_CONSOLE_SWITCH);
	}
	return NOTIFY_DONE;
}

static int on_pm_event(struct notifier_block *block, unsigned long action, void *data)
{
	if (action == PM_POST_SUSPEND || action == PM_POST_HIBERNATION)
		post(&pending_for_all, FBLOGO_RESUME);
	return NOTIFY_DONE;
}

static struct notifier_block vt_block = { .notifier_call = on_vt_event };
static struct notifier_block pm_block = { .notifier_call = on_pm_event };

int fblogo_register_notifier(struct notifier_block *block)
{
	struct slot *slot;
	int err;

	fblogo_lock();
	err = raw_notifier_chain_register(&subscribers, block);
	if (!err)
		fblogo_events_watch(true);
	for (slot = slots; !err && slot < slots + FB_MAX; slot++)
		if (slot->info)
			block->notifier_call(block, FBLOGO_REGISTERED, slot->info);
	fblogo_unlock();
	return err;
}
EXPORT_SYMBOL_GPL(fblogo_register_notifier);

int fblogo_unregister_notifier(struct notifier_block *block)
{
	int err;

	mutex_lock(&events_lock);
	err = raw_notifier_chain_unregister(&subscribers, block);
	if (!err)
		fblogo_events_watch(false);
	mutex_unlock(&events_lock);
	return err;
}
EXPORT_SYMBOL_GPL(fblogo_unregister_notifier);

/* The graphics class is not exported, but fbcon's own device is always a member of it. */
static int watch_graphics_class(void)
{
	struct kobject *fbcon = kset_find_obj(platform_bus.kobj.kset, "fbcon");

	if (!fbcon) {
		pr_err("the framebuffer console's device is missing\n");
		return -ENODEV;
	}
	graphics_interface.class = kobj_to_dev(fbcon)->class;
	kobject_put(fbcon);
	return class_interface_register(&graphics_interface);
}

/* Returns with every framebuffer that is already there known. */
int fblogo_events_init(void)
{
	int err;

	fblogo_queue = alloc_ordered_workqueue(KBUILD_MODNAME, WQ_FREEZABLE);
	if (!fblogo_queue)
		return -ENOMEM;

	fblogo_changes_init(post_change);
	err = watch_graphics_class();
	if (err) {
		fblogo_changes_exit();
		destroy_workqueue(fblogo_queue);
		return err;
	}
	front_console = fg_console;
	register_vt_notifier(&vt_block);
	register_pm_notifier(&pm_block);
	fblogo_events_flush();
	return 0;
}

void fblogo_events_exit(void)
{
	unregister_pm_notifier(&pm_block);
	unregister_vt_notifier(&vt_block);
	fblogo_changes_exit();
	class_interface_unregister(&graphics_interface);
	cancel_delayed_work_sync(&look_work);
	destroy_workqueue(fblogo_queue);
}
