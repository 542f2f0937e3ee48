// SPDX-License-Identifier: MIT
/* /sys/kernel/fblogo */
#include <linux/kobject.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "logo.h"
#include "sysfs.h"

static const char *const state_names[] = {
	[FBLOGO_WAITING] = "waiting",
	[FBLOGO_SHOWING] = "showing",
	[FBLOGO_HIDDEN] = "hidden",
	[FBLOGO_USERSPACE] = "userspace",
	[FBLOGO_RELEASED] = "released",
};

static ssize_t state_show(struct kobject *kobj, struct kobj_attribute *attr, char *buffer)
{
	return sysfs_emit(buffer, "%s\n", state_names[fblogo_logo_state()]);
}

static ssize_t state_store(struct kobject *kobj, struct kobj_attribute *attr, const char *text,
			   size_t count)
{
	if (!sysfs_streq(text, state_names[FBLOGO_USERSPACE]))
		return -EINVAL;
	fblogo_logo_hand_over();
	return count;
}

static ssize_t reload_store(struct kobject *kobj, struct kobj_attribute *attr, const char *text,
			    size_t count)
{
	bool wanted;
	int err = kstrtobool(text, &wanted);

	if (!err && wanted)
		err = fblogo_logo_reload();
	return err ?: count;
}

static ssize_t release_store(struct kobject *kobj, struct kobj_attribute *attr, const char *text,
			     size_t count)
{
	bool wanted;
	int err = kstrtobool(text, &wanted);

	if (!err && wanted)
		fblogo_logo_release();
	return err ?: count;
}

static ssize_t progress_show(struct kobject *kobj, struct kobj_attribute *attr, char *buffer)
{
	return sysfs_emit(buffer, "%d\n", fblogo_logo_progress());
}

static ssize_t progress_store(struct kobject *kobj, struct kobj_attribute *attr, const char *text,
			      size_t count)
{
	int percent;

	if (kstrtoint(text, 10, &percent) || percent < FBLOGO_NO_PROGRESS || percent > 100)
		return -EINVAL;
	fblogo_logo_set_progress(percent);
	return count;
}

static struct kobj_attribute state_attr = __ATTR_RW(state);
static struct kobj_attribute reload_attr = __ATTR_WO(reload);
static struct kobj_attribute release_attr = __ATTR_WO(release);
static struct kobj_attribute progress_attr = __ATTR_RW(progress);

static struct attribute *attributes[] = {
	&state_attr.attr,
	&reload_attr.attr,
	&release_attr.attr,
	&progress_attr.attr,
	NULL
};

static const struct attribute_group group = { .name = KBUILD_MODNAME, .attrs = attributes };

int fblogo_sysfs_init(void)
{
	return sysfs_create_group(kernel_kobj, &group);
}

void fblogo_sysfs_exit(void)
{
	sysfs_remove_group(kernel_kobj, &group);
}
