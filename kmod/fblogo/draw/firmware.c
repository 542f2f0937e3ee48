// SPDX-License-Identifier: MIT
/*
 * Reads a file from the firmware path. request_firmware() has no limit on size, and on Debian it
 * logs several lines of advice about a missing file.
 */
#include <linux/file.h>
#include <linux/fs.h>
#include <linux/kernel_read_file.h>
#include <linux/sizes.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <generated/utsrelease.h>

#include "draw/firmware.h"
#include "events.h"
#include "pseudo_file.h"

#define MAX_BYTES (FBLOGO_MAX_FILE_MIB * SZ_1M)

static const char *const folders[] = {
	"/lib/firmware/updates/" UTS_RELEASE,
	"/lib/firmware/updates",
	"/lib/firmware/" UTS_RELEASE,
	"/lib/firmware",
};

static ssize_t read_path(const char *path, void **data)
{
	/* Without O_NONBLOCK, opening a FIFO would stop the boot. */
	struct file *file = filp_open(path, O_RDONLY | O_NONBLOCK | O_NOCTTY | O_LARGEFILE, 0);
	ssize_t size;

	if (IS_ERR(file))
		return PTR_ERR(file);
	if (i_size_read(file_inode(file)) > MAX_BYTES)
		size = -EFBIG;
	else
		size = kernel_read_file(file, 0, data, MAX_BYTES, NULL, READING_FIRMWARE);
	fput(file);
	return size;
}

static ssize_t read_in_folder(const char *folder, const char *name, void **data)
{
	char *path = kasprintf(GFP_KERNEL, "%s/%s", folder, name);
	ssize_t size = path ? read_path(path, data) : -ENOMEM;

	kfree(path);
	return size;
}

static void read_own_folder(void *text)
{
	*(char **)text = pseudo_file_read("sysfs", "module/firmware_class/parameters/path");
}

/* Returns the size of the file, with its contents to vfree() in @data, or -errno. */
ssize_t fblogo_read_file(const char *name, void **data)
{
	ssize_t size = -ENOENT;
	char *own_folder;
	size_t i;

	if (*name == '/')
		return read_path(name, data);

	/* Not from here, which may be inside a write to another sysfs file. */
	fblogo_queue_call(read_own_folder, &own_folder);
	if (own_folder && *strim(own_folder))
		size = read_in_folder(own_folder, name, data);
	kfree(own_folder);

	for (i = 0; size == -ENOENT && i < ARRAY_SIZE(folders); i++)
		size = read_in_folder(folders[i], name, data);
	return size;
}
