/* SPDX-License-Identifier: MIT */
/* A progress bar and a line of text, for fastboot, recovery and charging screens. */
#ifndef BOOTLOGO_STATUS_H
#define BOOTLOGO_STATUS_H

#include <bootlogo/bootlogo.h>

#ifdef __cplusplus
extern "C" {
#endif

/** Where every stage puts its progress bar on the upright screen, so that the bar never jumps. */
struct bootlogo_rect bootlogo_progress_area(const struct bootlogo_surface *surface,
					    uint32_t rotation);

/** Draws a bar over all of @area. A @percent from -100 to -1 fills it from the right. */
int bootlogo_draw_progress(const struct bootlogo_surface *surface, uint32_t rotation,
			   const struct bootlogo_rect *area, int percent, uint32_t rgb,
			   uint32_t background);

/** Where every stage puts its line of text on the upright screen. */
struct bootlogo_rect bootlogo_text_area(const struct bootlogo_surface *surface, uint32_t rotation);

/**
 * Draws one line, centred in @area and as large as fits its height, and paints the rest of @area
 * with @background. The font is printable ASCII; any other UTF-8 character is drawn as one box.
 */
int bootlogo_draw_text(const struct bootlogo_surface *surface, uint32_t rotation,
		       const struct bootlogo_rect *area, const char *text, uint32_t rgb,
		       uint32_t background);

#ifdef __cplusplus
}
#endif

#endif
