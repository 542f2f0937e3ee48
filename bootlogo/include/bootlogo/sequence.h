/* SPDX-License-Identifier: MIT */
/*
 * A bootloader's two logos, as a state machine over a board's hooks:
 *
 *	start	logo 1 in the first buffer, then the display, then the backlight
 *	next	logo 2 drawn off screen in the second buffer, and flipped to
 *	finish	the picture copied back to the first buffer, which the kernel inherits
 *
 * An error says what to log. None is a reason to stop the boot, or to leave out a later step.
 */
#ifndef BOOTLOGO_SEQUENCE_H
#define BOOTLOGO_SEQUENCE_H

#include <bootlogo/bootlogo.h>

#ifdef __cplusplus
extern "C" {
#endif

/** The pictures that boot modes ask for. A board numbers its own from BOOTLOGO_LOGO_BOARD. */
enum bootlogo_logo {
	BOOTLOGO_LOGO_FIRST = 0,
	BOOTLOGO_LOGO_SECOND,
	BOOTLOGO_LOGO_RECOVERY,
	BOOTLOGO_LOGO_FASTBOOT,
	BOOTLOGO_LOGO_CHARGER,
	BOOTLOGO_LOGO_BOARD = 16,
};

/** Why the device is starting. */
enum bootlogo_mode {
	BOOTLOGO_MODE_NORMAL = 0,
	BOOTLOGO_MODE_RECOVERY,
	BOOTLOGO_MODE_FASTBOOT,
	BOOTLOGO_MODE_CHARGER,
	BOOTLOGO_MODE_ALARM,
	BOOTLOGO_MODE_WATCHDOG,
	BOOTLOGO_MODE_PANIC,
};

/** "normal", "recovery" and so on, or NULL past the last mode. */
const char *bootlogo_mode_name(uint32_t mode);
/** The mode with that name, or -1. */
int bootlogo_mode_from_name(const char *name);

#define BOOTLOGO_BACKLIGHT_FULL 255

/** What a boot shows. */
struct bootlogo_plan {
	uint32_t first_logo; /* enum bootlogo_logo; BOOTLOGO_LOGO_FIRST stands in if it fails */
	uint32_t second_logo; /* the same as @first_logo: there is only one */
	uint32_t backlight; /* 0: a black screen, and no logo is read */
};

/** The usual plan for a mode, for a board to take or to change. An unknown mode is normal. */
struct bootlogo_plan bootlogo_mode_plan(uint32_t mode);

/** A range of memory. */
struct bootlogo_area {
	void *base;
	size_t size;
};

/** A board's hooks. Each returns 0 on success, and any but @read may be NULL. */
struct bootlogo_board {
	/*
	 * @file arrives as the staging area. Read the logo there and set the size, or point @file
	 * at a logo that is in memory already. May return BOOTLOGO_ERR_NO_LOGO or _STAGING.
	 */
	int (*read)(void *context, uint32_t logo, struct bootlogo_area *file);
	/* Makes what the processor wrote visible to the display controller. */
	int (*clean_cache)(void *context, void *base, size_t size);
	/* Scans out of @base from the next frame on. The first call also starts the display. */
	int (*set_base)(void *context, void *base);
	/* Returns when the next frame begins. */
	int (*wait_vsync)(void *context);
	int (*backlight)(void *context, uint32_t level);
};

/** Fill in the members down to @placement, and leave the others zero. */
struct bootlogo_sequence {
	const struct bootlogo_board *board;
	void *context; /* passed to each hook */
	struct bootlogo_surface screen; /* its base is the first buffer */
	void *second_buffer; /* as large as the first; NULL draws later logos in place */
	struct bootlogo_area staging;
	struct bootlogo_placement placement;

	/* The library's own. */
	struct bootlogo_plan plan;
	uint32_t state;
	void *front;
	struct bootlogo_image image;
};

/**
 * Checks that the three areas do not overlap, and shows the plan's first logo. If there is no
 * usable logo, it returns why, and still lights the plain background for the later stages.
 */
int bootlogo_sequence_start(struct bootlogo_sequence *sequence, const struct bootlogo_plan *plan);

/** Shows the plan's second logo. BOOTLOGO_ERR_NO_LOGO, if there is none, is no fault. */
int bootlogo_sequence_next(struct bootlogo_sequence *sequence);

/** Flips to any logo, such as a frame of a charging screen. A bad one leaves the screen alone. */
int bootlogo_sequence_show(struct bootlogo_sequence *sequence, uint32_t logo);

/** Draws a line of text on the picture that is showing, in a colour that suits the background. */
int bootlogo_sequence_text(struct bootlogo_sequence *sequence, const char *text);
/** Draws a progress bar likewise. */
int bootlogo_sequence_progress(struct bootlogo_sequence *sequence, int percent);

/**
 * Call this last before the kernel starts. It leaves the picture in the first buffer and the
 * backlight as planned, goes on past a hook that fails, and returns the first error.
 */
int bootlogo_sequence_finish(struct bootlogo_sequence *sequence);

#ifdef __cplusplus
}
#endif

#endif
