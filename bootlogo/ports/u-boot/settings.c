// SPDX-License-Identifier: MIT
/* The environment variables that place a logo. */
#include "port.h"

#include <env.h>

static void read_rotation(struct bootlogo_placement *placement)
{
	const char *text = env_get("bootlogo_rotate");
	ulong degrees;

	if (!text)
		return;
	if (strlen(text) > 3 || strict_strtoul(text, 10, &degrees) || degrees > 270 || degrees % 90)
		bootlogo_complain("bootlogo_rotate", "ignored; use 0, 90, 180 or 270");
	else
		placement->rotation = degrees;
}

static void read_background(struct bootlogo_placement *placement)
{
	const char *text = env_get("bootlogo_background");

	if (!text)
		return;
	text += strncmp(text, "0x", 2) ? *text == '#' : 2;
	if (strlen(text) != 6 || strspn(text, "0123456789abcdefABCDEF") != 6)
		bootlogo_complain("bootlogo_background", "ignored; use RRGGBB");
	else
		placement->background = hextoul(text, NULL);
}

u32 bootlogo_format_from_env(u32 format)
{
	const char *name = env_get("bootlogo_format");
	u32 named = name ? bootlogo_format_from_name(name) : format;

	if (bootlogo_format_bytes(named) == bootlogo_format_bytes(format))
		return named;
	bootlogo_complain("bootlogo_format", "ignored; use one of this depth, such as x8b8g8r8");
	return format;
}

struct bootlogo_placement bootlogo_placement_from_env(u32 rotation)
{
	struct bootlogo_placement placement = { .rotation = rotation };
	const char *position = env_get("splashpos");

	if (position && bootlogo_parse_position(&placement, position))
		bootlogo_complain("splashpos", "ignored; use X,Y, such as m,m or 10,-1");
	read_rotation(&placement);
	read_background(&placement);
	if (env_get_yesno("bootlogo_dither") == 1)
		placement.flags |= BOOTLOGO_DITHER;
	return placement;
}
