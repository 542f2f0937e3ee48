/* SPDX-License-Identifier: MIT */
/* What the files of this port share. */
#ifndef BOOTLOGO_U_BOOT_PORT_H
#define BOOTLOGO_U_BOOT_PORT_H

#include <part.h>

#include "board.h"

#define BOOTLOGO_PAGE_SIZE 4096

/* Logs one line: "bootlogo: SUBJECT: CAUSE". */
#define bootlogo_complain(subject, cause) printf("bootlogo: %s: %s\n", subject, cause)

/* A partition with logo files in a file system, or with one bare logo. */
struct bootlogo_storage {
	struct blk_desc *device; /* NULL if there is no such partition */
	struct disk_partition partition;
	int number;
	char name[64]; /* of the file that an error is about */
	const char *cause; /* if the library's error code does not say enough */
};

/* A frame in whole pages, which is how the kernel reserves and maps it. */
static inline size_t bootlogo_frame_pages(const struct bootlogo_surface *screen)
{
	return ALIGN((size_t)screen->stride * screen->height, BOOTLOGO_PAGE_SIZE);
}

/* Reads the environment. A bad variable gives one log line and keeps its default. */
struct bootlogo_placement bootlogo_placement_from_env(void);

/*
 * Reads NAME, NAME.bmp or NAME.bmp.gz into @file, as the read hook does. A partition with no file
 * system answers only to "logo".
 */
int bootlogo_storage_read(struct bootlogo_storage *storage, const char *name,
			  struct bootlogo_area *file);

/* Adds the first buffer to a device tree's reserved memory. */
int bootlogo_reserve_frame(void *fdt, const struct bootlogo_surface *screen);
/* Adds a simple-framebuffer node and kernel arguments to a device tree. */
int bootlogo_describe_in_fdt(void *fdt, const struct bootlogo_sequence *sequence, u32 mode);
/* Says the same in the bootargs variable. */
int bootlogo_describe_in_bootargs(const struct bootlogo_sequence *sequence, u32 mode);

#endif
