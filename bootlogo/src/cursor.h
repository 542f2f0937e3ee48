/* SPDX-License-Identifier: MIT */
/* Walks through the runs of an opened picture. */
#ifndef BOOTLOGO_SRC_CURSOR_H
#define BOOTLOGO_SRC_CURSOR_H

#include "source.h"

/* Moves on to a run that is not empty. */
BL_INLINE void bl_load_run(const struct bootlogo_image *image, struct bootlogo_cursor *cursor)
{
	/* The picture was checked when it was opened, so a failure lies beyond its end. */
	while (!cursor->count)
		if (image->source.next_run(image, cursor))
			cursor->count = BOOTLOGO_MAX_PIXELS;
}

/* Joins runs of one colour until there is a row of it. Every format limits a run's length. */
static inline void bl_lengthen_run(const struct bootlogo_image *image,
				   struct bootlogo_cursor *cursor)
{
	bl_load_run(image, cursor);
	while (BL_FAST && cursor->count < image->width) {
		struct bootlogo_cursor next = *cursor;

		next.count = 0;
		bl_load_run(image, &next);
		if (next.argb != cursor->argb)
			return;
		next.count += cursor->count;
		*cursor = next;
	}
}

static inline void bl_skip_pixels(const struct bootlogo_image *image,
				  struct bootlogo_cursor *cursor, uint32_t count)
{
	while (count > cursor->count) {
		count -= cursor->count;
		cursor->count = 0;
		bl_load_run(image, cursor);
	}
	cursor->count -= count;
}

#endif
