// SPDX-License-Identifier: MIT
/* Keeps U-Boot's text off the picture, and brings it back when a person is needed. */
#include "port.h"

#include <dm.h>
#include <stdio_dev.h>
#include <video.h>

/* The video console as it was, while it is hidden. */
static struct stdio_dev *console, shown;
static char held[2048];
static size_t held_length;

static void hold_char(struct stdio_dev *device, const char c)
{
	/* When it is full, the older half goes: the reason for a stop comes last. */
	if (held_length == sizeof(held) - 1) {
		held_length -= sizeof(held) / 2;
		memmove(held, held + sizeof(held) / 2, held_length);
	}
	held[held_length++] = c;
}

static void hold_text(struct stdio_dev *device, const char *text)
{
	while (*text)
		hold_char(device, *text++);
}

void bootlogo_hide_console(void)
{
	if (console || !video_is_active())
		return;
	console = stdio_get_by_name("vidconsole");
	if (!console)
		return;
	shown = *console;
	console->putc = hold_char;
	console->puts = hold_text;
}

/* The EFI loader asks for the cursor's place. That answer comes from no person. */
static bool has_asked_the_terminal(void)
{
	return held_length >= 4 && !memcmp(held + held_length - 4, "\033[6n", 4);
}

void bootlogo_show_console(void)
{
	if (!console || has_asked_the_terminal())
		return;
	console->putc = shown.putc;
	console->puts = shown.puts;
	held[held_length] = '\0';
	console->puts(console, "\033[2J\033[1;1H");
	console->puts(console, held);
	video_sync_all();
	held_length = 0;
	console = NULL;
}
