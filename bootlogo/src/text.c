// SPDX-License-Identifier: MIT
#include <bootlogo/status.h>

#include "font.h"
#include "surface.h"

/* A glyph and the gap after it. */
#define ADVANCE (BL_GLYPH_WIDTH + 1)
#define MAX_CHARACTERS 65536

struct text_line {
	const struct bootlogo_surface *surface;
	uint32_t rotation;
	struct bootlogo_rect shown; /* the part of the text that is in its area */
	struct bootlogo_rect dot; /* the top left pixel of the next glyph, at its scale */
	uint32_t pixels[2]; /* paper and ink */
};

struct bootlogo_rect bootlogo_text_area(const struct bootlogo_surface *surface, uint32_t rotation)
{
	struct bootlogo_rect screen = bootlogo_upright(surface, rotation);
	uint32_t unit = bl_min(screen.width, screen.height);
	uint32_t scale = (unit + 128) / 256;

	return (struct bootlogo_rect){ 0, (int32_t)(screen.height * 13 / 16 + unit / 32 + 3),
				       screen.width, BL_GLYPH_HEIGHT * (scale ? scale : 1) };
}

/* Steps over one UTF-8 character, or over one byte that starts none. */
static const char *next_character(const char *text)
{
	uint32_t lead = (uint8_t)*text++;

	if (lead >= 0xc0)
		for (; lead & 0x40 && (*text & 0xc0) == 0x80; lead <<= 1)
			text++;
	return text;
}

static void draw_glyph(const struct text_line *line, uint8_t character)
{
	uint32_t row, column;

	for (row = 0; row < BL_GLYPH_HEIGHT; row++) {
		uint32_t bits = bootlogo_glyph_row(character, row) << 1;

		for (column = 0; column < ADVANCE; column++) {
			struct bootlogo_rect dot = line->dot;

			dot.x += (int32_t)(column * dot.width);
			dot.y += (int32_t)(row * dot.height);
			bootlogo_clip(&dot, &line->shown);
			bootlogo_fill_pixel(line->surface, line->rotation, &dot,
					    line->pixels[bits >> (ADVANCE - 1 - column) & 1]);
		}
	}
}

/* Centres the text at the largest scale that fits. If none does, its end is cut off. */
static void lay_out_text(struct text_line *line, const struct bootlogo_rect *area, const char *text)
{
	uint32_t columns = 0, scale, width, height;

	for (; *text && columns < MAX_CHARACTERS * ADVANCE; text = next_character(text))
		columns += ADVANCE;
	columns -= columns != 0;
	scale = bl_min(bootlogo_divide(area->height, BL_GLYPH_HEIGHT),
		       bootlogo_divide(area->width, columns));
	if (!scale)
		scale = 1;
	width = bl_min(columns * scale, area->width);
	height = bl_min(BL_GLYPH_HEIGHT * scale, area->height);
	line->shown = (struct bootlogo_rect){ area->x + (int32_t)((area->width - width) / 2),
					      area->y + (int32_t)((area->height - height) / 2),
					      width, height };
	line->dot = (struct bootlogo_rect){ line->shown.x, line->shown.y, scale, scale };
}

int bootlogo_draw_text(const struct bootlogo_surface *surface, uint32_t rotation,
		       const struct bootlogo_rect *area, const char *text, uint32_t rgb,
		       uint32_t background)
{
	int err = text ? bootlogo_check_area(surface, rotation, area) : BOOTLOGO_ERR_ARGUMENT;
	struct text_line line;

	if (err)
		return err;
	line.surface = surface;
	line.rotation = rotation;
	line.pixels[0] = bootlogo_pack(surface->format, background);
	line.pixels[1] = bootlogo_pack(surface->format, rgb);
	lay_out_text(&line, area, text);

	bootlogo_fill_around(surface, rotation, area, &line.shown, line.pixels[0]);
	for (; *text && line.dot.x < line.shown.x + (int32_t)line.shown.width;
	     text = next_character(text)) {
		draw_glyph(&line, (uint8_t)*text);
		line.dot.x += (int32_t)(ADVANCE * line.dot.width);
	}
	return 0;
}
