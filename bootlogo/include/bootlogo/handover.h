/* SPDX-License-Identifier: MIT */
/*
 * Tells the kernel about the screen that it inherits, through its command line.
 *
 * @line is a string in a buffer of @size bytes. New arguments go in front, clear of any "--", and
 * one that @line has already is left as it is. After an error, @line is unchanged.
 */
#ifndef BOOTLOGO_HANDOVER_H
#define BOOTLOGO_HANDOVER_H

#include <bootlogo/bootlogo.h>

#ifdef __cplusplus
extern "C" {
#endif

/** The text after the last "@name=" that the kernel would see in @line, or NULL. */
const char *bootlogo_find_argument(const char *line, const char *name);

/** Adds fblogo.rotate=, .pos= and .background=, each only if the kernel would assume otherwise. */
int bootlogo_pass_placement(char *line, size_t size, const struct bootlogo_placement *placement);

/**
 * Adds splashfb.base=, .width=, .height=, .stride= and .format=, for a kernel with no device tree.
 * @address is the physical address of @screen, which the caller must keep the kernel from using.
 */
int bootlogo_pass_framebuffer(char *line, size_t size, const struct bootlogo_surface *screen,
			      uint64_t address);

/** Adds androidboot.mode=, unless @mode is BOOTLOGO_MODE_NORMAL. */
int bootlogo_pass_mode(char *line, size_t size, uint32_t mode);

#ifdef __cplusplus
}
#endif

#endif
