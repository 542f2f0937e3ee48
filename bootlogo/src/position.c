// SPDX-License-Identifier: MIT
/* U-Boot's splashpos text. */
#include "util.h"

#define MAX_OFFSET 0xffffffu

static const char *skip_blanks(const char *text)
{
	while (*text == ' ' || (*text >= '\t' && *text <= '\r'))
		text++;
	return text;
}

static uint32_t digit_value(char digit)
{
	if (digit >= '0' && digit <= '9')
		return (uint32_t)(digit - '0');
	digit |= 0x20;
	return digit >= 'a' ? (uint32_t)(digit - 'a') + 10 : 16;
}

/* Returns the text after one coordinate, or NULL if there is none. */
static const char *parse_axis(const char *text, int32_t *offset, uint32_t *anchor)
{
	uint32_t value = 0, base = 10;
	bool negative;

	text = skip_blanks(text);
	*offset = 0;
	*anchor = BOOTLOGO_CENTER;
	if (*text == 'm')
		return skip_blanks(text + 1);

	negative = *text == '-';
	text += negative;
	if (text[0] == '0' && text[1] == 'x') {
		base = 16;
		text += 2;
	}
	do {
		uint32_t digit = digit_value(*text++);

		value = value * base + digit;
		if (digit >= base || value > MAX_OFFSET)
			return NULL;
	} while (digit_value(*text) < base);

	negative = negative && value;
	*offset = (int32_t)value - negative;
	*anchor = negative ? BOOTLOGO_END : BOOTLOGO_START;
	return skip_blanks(text);
}

int bootlogo_parse_position(struct bootlogo_placement *placement, const char *text)
{
	struct bootlogo_placement parsed;

	if (!placement || !text)
		return BOOTLOGO_ERR_ARGUMENT;
	parsed = *placement;
	text = parse_axis(text, &parsed.x, &parsed.x_anchor);
	if (!text || *text != ',')
		return BOOTLOGO_ERR_POSITION;
	text = parse_axis(text + 1, &parsed.y, &parsed.y_anchor);
	if (!text || *text)
		return BOOTLOGO_ERR_POSITION;
	*placement = parsed;
	return 0;
}
