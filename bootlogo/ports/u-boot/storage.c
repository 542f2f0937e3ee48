// SPDX-License-Identifier: MIT
/* Reads a logo from a partition, and unpacks it if it is gzipped. */
#include "port.h"

#include <asm/unaligned.h>
#include <blk.h>
#include <fs.h>
#include <gzip.h>
#include <mapmem.h>

#define SMALLEST_GZIP 18 /* a header and a trailer */

static bool is_gzip(const u8 *data, size_t size)
{
	return IS_ENABLED(CONFIG_GZIP) && size >= SMALLEST_GZIP && data[0] == 0x1f &&
	       data[1] == 0x8b;
}

/* Each of U-Boot's file calls closes the file system, so each needs this first. */
static bool mount(const struct bootlogo_storage *storage)
{
	return !fs_set_blk_dev_with_part(storage->device, storage->number);
}

static bool has_file_system(const struct bootlogo_storage *storage)
{
	if (!mount(storage))
		return false;
	fs_close();
	return true;
}

static int read_file(struct bootlogo_storage *storage, const char *name, struct bootlogo_area *file)
{
	static const char *const suffixes[] = { ".bmp", ".bmp.gz", "" };
	char path[sizeof(storage->name)];
	loff_t size, done;
	int i;

	for (i = 0; i < ARRAY_SIZE(suffixes); i++) {
		if (snprintf(path, sizeof(path), "%s%s", name, suffixes[i]) >= sizeof(path) ||
		    !mount(storage) || fs_size(path, &size))
			continue;
		strcpy(storage->name, path);
		if (size > file->size)
			return BOOTLOGO_ERR_STAGING;
		if (!mount(storage) || fs_read(path, map_to_sysmem(file->base), 0, size, &done) ||
		    done != size)
			return BOOTLOGO_ERR_READ;
		file->size = size;
		return 0;
	}
	return BOOTLOGO_ERR_NO_LOGO;
}

/* Reads whole blocks, until @file holds @wanted bytes or the partition or @room ends. */
static int read_blocks(const struct bootlogo_storage *storage, struct bootlogo_area *file,
		       size_t wanted, size_t room)
{
	const struct disk_partition *partition = &storage->partition;
	ulong block = storage->device->blksz;
	lbaint_t count = min_t(lbaint_t, partition->size,
			       min(DIV_ROUND_UP(min(wanted, room), block), (ulong)room / block));

	file->size = count * block;
	if (blk_dread(storage->device, partition->start, count, file->base) != count)
		return BOOTLOGO_ERR_READ;
	return 0;
}

/* A partition is often far larger than its logo, and reading it would be most of the wait. */
static int read_bare(struct bootlogo_storage *storage, struct bootlogo_area *file)
{
	const u8 *data = file->base;
	size_t room = file->size;
	struct bootlogo_image image;
	int err = read_blocks(storage, file, 1, room);

	if (err || !file->size)
		return err;
	if (is_gzip(data, file->size))
		return read_blocks(storage, file, room / 2, room);
	if (!memcmp(data, "BM", 2)) {
		/* Some writers get the size in the header wrong. */
		err = read_blocks(storage, file, get_unaligned_le32(data + 2), room);
		if (err || !bootlogo_open_bmp(&image, data, file->size))
			return err;
	}
	err = read_blocks(storage, file, room, room);
	if (!err && storage->partition.size > room / storage->device->blksz &&
	    bootlogo_open_bmp(&image, data, file->size) == BOOTLOGO_ERR_TRUNCATED)
		return BOOTLOGO_ERR_STAGING;
	return err;
}

/* The packed bytes move to the end of the staging area, and unpack into the rest of it. */
int bootlogo_storage_unpack(struct bootlogo_storage *storage, struct bootlogo_area *file,
			    size_t room)
{
	size_t spare = room - file->size;
	ulong size = file->size;
	u8 *packed;

	if (!is_gzip(file->base, file->size))
		return 0;
	packed = memmove((u8 *)file->base + spare, file->base, file->size);
	if (!gunzip(file->base, spare, packed, &size)) {
		file->size = size;
		return 0;
	}
	if (size == spare)
		return BOOTLOGO_ERR_STAGING;
	storage->cause = "damaged gzip data";
	return BOOTLOGO_ERR_READ;
}

void bootlogo_storage_open(struct bootlogo_storage *storage, const char *interface,
			   const char *partition)
{
	storage->number = part_get_info_by_dev_and_name_or_num(
		interface, partition, &storage->device, &storage->partition, true);
	if (storage->number < 0)
		storage->device = NULL;
}

int bootlogo_storage_read(struct bootlogo_storage *storage, const char *name,
			  struct bootlogo_area *file)
{
	size_t room = file->size;
	int err = BOOTLOGO_ERR_NO_LOGO;

	storage->cause = NULL;
	snprintf(storage->name, sizeof(storage->name), "%s%s", name,
		 strchr(name, '.') ? "" : ".bmp");
	if (!storage->device)
		return err;
	if (has_file_system(storage)) {
		err = read_file(storage, name, file);
	} else if (!strcmp(name, "logo")) {
		strlcpy(storage->name, (char *)storage->partition.name, sizeof(storage->name));
		err = read_bare(storage, file);
	}
	return err ? err : bootlogo_storage_unpack(storage, file, room);
}
