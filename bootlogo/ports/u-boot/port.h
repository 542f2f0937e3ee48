/* SPDX-License-Identifier: MIT */
/* What the files of this port share. */
#ifndef BOOTLOGO_U_BOOT_PORT_H
#define BOOTLOGO_U_BOOT_PORT_H

#include "board.h"

#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/string.h>
#include <part.h>
#include <stdio.h>
#include <vsprintf.h>

#include "hooks.h"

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

/* The logos of this boot. */
struct bootlogo_splash {
	struct bootlogo_sequence sequence;
	struct bootlogo_storage storage;
	struct bootlogo_area first_logo; /* if it has been read already */
	u32 mode;
	const char *wanted; /* the name that BOOTLOGO_LOGO_BOARD stands for */
	u32 panel_rotation;
	void *copy; /* the frame that the display scans, if that is not the one drawn on */
	bool is_sent_to_panel; /* the display scans no memory at all */
	bool has_mode_logo;
	bool started;
};

extern struct bootlogo_splash bootlogo_splash;

/* Each logs why, if it returns false. */
bool bootlogo_allocate_staging(void);
bool bootlogo_open_display(void);
/* Shows the mode's first logo. This and the next return the library's error code. */
int bootlogo_start(u32 mode);
int bootlogo_finish(void);
/* Logs that code, and returns a command's. */
int bootlogo_report(int err);

/* Keeps U-Boot's text off the screen, until bootlogo_show_console(). */
void bootlogo_hide_console(void);

/* These read the environment. A bad variable gives one log line and keeps its default. */
struct bootlogo_placement bootlogo_placement_from_env(u32 rotation);
u32 bootlogo_format_from_env(u32 format);

/* Chooses the partition, as in "mmc" and "0:1". */
void bootlogo_storage_open(struct bootlogo_storage *storage, const char *interface,
			   const char *partition);
/* Unpacks @file within the @room bytes that start with it, if it is gzipped. */
int bootlogo_storage_unpack(struct bootlogo_storage *storage, struct bootlogo_area *file,
			    size_t room);

/*
 * Reads NAME, NAME.bmp or NAME.bmp.gz into @file, as the read hook does. A partition with no file
 * system answers only to "logo".
 */
int bootlogo_storage_read(struct bootlogo_storage *storage, const char *name,
			  struct bootlogo_area *file);

/* Describes the screen in the bootargs variable. */
int bootlogo_describe_in_bootargs(void);

#endif
