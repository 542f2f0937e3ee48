// SPDX-License-Identifier: MIT
#include <linux/file.h>
#include <linux/fs.h>
#include <linux/module.h>
#include <linux/mount.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "pseudo_file.h"

/* Opens a file through a private mount of "proc", "sysfs" or "devtmpfs". */
static struct file *pseudo_file_open(const char *filesystem, const char *path, int flags)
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
	written = kernel_write(file, text, strlen(text), &position);
	fput(file);
	return written < 0 ? written : 0;
}
