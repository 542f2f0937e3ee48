// SPDX-License-Identifier: MIT
/* Kernel arguments that describe the screen. */
#include <bootlogo/handover.h>
#include <bootlogo/sequence.h>

/* New arguments, gathered so that they go in together or not at all. */
struct arguments {
	const char *line;
	size_t length;
	bool skipping;
	char text[160]; /* the longest set, splashfb's, needs at most 151 */
};

static bool is_space(char c)
{
	return c == ' ' || (c >= '\t' && c <= '\r');
}

static const char *end_of_word(const char *word)
{
	bool quoted = false;

	for (; *word && (quoted || !is_space(*word)); word++)
		quoted ^= *word == '"';
	return word;
}

const char *bootlogo_find_argument(const char *line, const char *name)
{
	const char *value = NULL, *word;
	size_t i;

	while (*line) {
		word = line + (*line == '"');
		line = end_of_word(line);
		if (line == word + 2 && word[0] == '-' && word[1] == '-')
			break;
		for (i = 0; name[i] && name[i] == word[i]; i++)
			;
		if (!name[i] && word[i] == '=')
			value = word + i + 1;
		line += *line != 0;
	}
	return value;
}

static void put_char(struct arguments *args, char c)
{
	if (!args->skipping)
		args->text[args->length++] = c;
}

static void put_text(struct arguments *args, const char *text)
{
	while (*text)
		put_char(args, *text++);
}

static void put_name(struct arguments *args, const char *name)
{
	args->skipping = bootlogo_find_argument(args->line, name);
	if (args->length)
		put_char(args, ' ');
	put_text(args, name);
	put_char(args, '=');
}

/* Doubles a row of digits once for each bit, since small processors cannot divide. */
static void put_number(struct arguments *args, uint64_t number, uint8_t base, int min_digits)
{
	uint8_t digits[16] = { 0 };
	int bit, i, carry;

	for (bit = 0; bit < 64; bit++, number <<= 1) {
		carry = (int)(number >> 63);
		for (i = 0; i < 16; i++) {
			digits[i] += digits[i] + carry;
			carry = digits[i] >= base;
			if (carry)
				digits[i] -= base;
		}
	}
	for (i = 15; i >= min_digits && !digits[i]; i--)
		;
	for (; i >= 0; i--)
		put_char(args, (char)(digits[i] + (digits[i] < 10 ? '0' : 'a' - 10)));
}

static void put_decimal(struct arguments *args, const char *name, uint32_t number)
{
	put_name(args, name);
	put_number(args, number, 10, 1);
}

/* Returns false for a position that splashpos has no way to write. */
static bool put_position(struct arguments *args, uint32_t anchor, int32_t offset)
{
	if (anchor == BOOTLOGO_CENTER) {
		put_char(args, 'm');
		return offset == 0;
	}
	if (anchor == BOOTLOGO_END)
		put_char(args, '-');
	put_number(args, (uint32_t)offset + (anchor == BOOTLOGO_END), 10, 1);
	return offset >= 0;
}

static int insert(struct arguments *args, char *line, size_t size)
{
	size_t length = 0;

	while (line[length])
		length++;
	if (length && args->length)
		args->text[args->length++] = ' ';
	if (length + args->length >= size)
		return BOOTLOGO_ERR_NO_ROOM;
	__builtin_memmove(line + args->length, line, length + 1);
	__builtin_memcpy(line, args->text, args->length);
	return 0;
}

int bootlogo_pass_placement(char *line, size_t size, const struct bootlogo_placement *placement)
{
	struct arguments args = { .line = line };

	if (!line || !placement)
		return BOOTLOGO_ERR_ARGUMENT;
	/* Left unsaid, the rotation would be the console's. */
	if (placement->rotation || bootlogo_find_argument(line, "fbcon"))
		put_decimal(&args, "fblogo.rotate", placement->rotation);
	if (placement->x_anchor || placement->y_anchor || placement->x || placement->y) {
		put_name(&args, "fblogo.pos");
		if (!put_position(&args, placement->x_anchor, placement->x))
			return BOOTLOGO_ERR_ARGUMENT;
		put_char(&args, ',');
		if (!put_position(&args, placement->y_anchor, placement->y))
			return BOOTLOGO_ERR_ARGUMENT;
	}
	if (placement->background) {
		put_name(&args, "fblogo.background");
		put_number(&args, placement->background & 0xffffff, 16, 6);
	}
	return insert(&args, line, size);
}

int bootlogo_pass_framebuffer(char *line, size_t size, const struct bootlogo_surface *screen,
			      uint64_t address)
{
	struct arguments args = { .line = line };
	const char *format;

	if (!line || !screen)
		return BOOTLOGO_ERR_ARGUMENT;
	format = bootlogo_format_name(screen->format);
	if (!format)
		return BOOTLOGO_ERR_SURFACE;
	put_name(&args, "splashfb.base");
	put_text(&args, "0x");
	put_number(&args, address, 16, 1);
	put_decimal(&args, "splashfb.width", screen->width);
	put_decimal(&args, "splashfb.height", screen->height);
	put_decimal(&args, "splashfb.stride", screen->stride);
	put_name(&args, "splashfb.format");
	put_text(&args, format);
	return insert(&args, line, size);
}

int bootlogo_pass_mode(char *line, size_t size, uint32_t mode)
{
	struct arguments args = { .line = line };
	const char *name = bootlogo_mode_name(mode);

	if (!line || !name)
		return BOOTLOGO_ERR_ARGUMENT;
	if (mode != BOOTLOGO_MODE_NORMAL) {
		put_name(&args, "androidboot.mode");
		put_text(&args, name);
	}
	return insert(&args, line, size);
}
