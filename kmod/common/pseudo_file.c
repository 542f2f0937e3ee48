// SPDX-License-Identifier: MIT
#include <linux/file.h>
#include <linux/fs.h>
#include <linux/kernfs.h>
#include <linux/module.h>
#include <linux/mount.h>
#include <linux/seq_file.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "pseudo_file.h"

/*
 * Our sysfs files wait for work that uses other such files. Lockdep takes the locks of all open
 * files for one, and sees a cycle. But nobody else can hold those of a file that only we have.
 */
static void mark_locks_private(struct file *file, const char *filesystem)
{
	static struct lock_class_key proc_key, sysfs_key, kernfs_key;
	struct seq_file *seq __maybe_unused = file->private_data;

	if (!strcmp(filesystem, "proc")) {
		lockdep_set_class(&seq->lock, &proc_key);
	} else if (!strcmp(filesystem, "sysfs")) {
		lockdep_set_class(&seq->lock, &sysfs_key);
		lockdep_set_class(&((struct kernfs_open_file *)seq->private)->mutex, &kernfs_key);
	}
}

/**
 * pseudo_file_open() - open a file through a private mount
 * @filesystem: "proc", "sysfs" or "devtmpfs"
 * @path: the file, from the root of that filesystem; in proc, a seq_file
 * @flags: as for open(2)
 *
 * Return: a file to fput(), or an ERR_PTR().
 */
struct file *pseudo_file_open(const char *filesystem, const char *path, int flags)
{
	struct file_system_type *type = get_fs_type(filesystem);
	struct vfsmount *mount;
	struct file *file;

	if (!type)
		return ERR_PTR(-ENODEV);
	mount = vfs_kern_mount(type, SB_KERNMOUNT, filesystem, NULL);
	module_put(type->owner);
	if (IS_ERR(mount))
		return ERR_CAST(mount);

	file = file_open_root_mnt(mount, path, flags, 0);
	mntput(mount);
	if (IS_ENABLED(CONFIG_LOCKDEP) && !IS_ERR(file))
		mark_locks_private(file, filesystem);
	return file;
}

/* Returns the start of a text file, to kfree(), or NULL. */
char *pseudo_file_read(const char *filesystem, const char *path)
{
	struct file *file = pseudo_file_open(filesystem, path, O_RDONLY);
	loff_t position = 0;
	char *text;

	if (IS_ERR(file))
		return NULL;
	text = kzalloc(PAGE_SIZE, GFP_KERNEL);
	if (text && kernel_read(file, text, PAGE_SIZE - 1, &position) < 0) {
		kfree(text);
		text = NULL;
	}
	fput(file);
	return text;
}

int pseudo_file_write(const char *filesystem, const char *path, const char *text)
{
	struct file *file = pseudo_file_open(filesystem, path, O_WRONLY | O_NOCTTY | O_NONBLOCK);
	loff_t position = 0;
	ssize_t written;

	if (IS_ERR(file))
		return PTR_ERR(file);
	/*
	 * kernel_write() would also hold off a freeze, as does a writer of our own sysfs files who
	 * is waiting for this write. These filesystems cannot be frozen.
	 */
	written = __kernel_write(file, text, strlen(text), &position);
	fput(file);
	return written < 0 ? written : 0;
}
