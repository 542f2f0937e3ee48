// SPDX-License-Identifier: MIT
/* fbcon exports nothing, so it is asked in roundabout ways. */
#define pr_fmt(fmt) KBUILD_MODNAME ": " fmt

#include <linux/delay.h>
#include <linux/slab.h>

#include "console/fbcon.h"
#include "console/stand_in.h"
#include "draw/screen.h"
#include "events.h"
#include "pseudo_file.h"
#include "settings.h"

#define TAKEOVER_LOOKS 20
#define TAKEOVER_LOOK_MS 20

static bool try_to_bind(const struct fb_var_screeninfo *mode)
{
	bool is_bound;

	fblogo_lock();
	is_bound = fblogo_find_framebuffer(fblogo_screen_has_console);
	fblogo_unlock();
	return is_bound || (fblogo_settings.fbcon_mapped && fblogo_stand_in_fetch_console(mode));
}

/* With deferred takeover, fbcon waits for the first character, and then starts from a worker. */
static bool end_deferral(const struct fb_var_screeninfo *mode)
{
	static bool has_ended = !IS_ENABLED(CONFIG_FRAMEBUFFER_CONSOLE_DEFERRED_TAKEOVER);
	int look;

	if (has_ended)
		return false;
	has_ended = true;
	pseudo_file_write("devtmpfs", "tty0", "_\b \b");
	for (look = 0; look < TAKEOVER_LOOKS; look++) {
		msleep(TAKEOVER_LOOK_MS);
		if (try_to_bind(mode))
			return true;
	}
	return false;
}

/* Puts a console that is on no screen onto the first framebuffer, which has this mode. */
void fblogo_fbcon_bind(const struct fb_var_screeninfo *mode)
{
	if (!end_deferral(mode) && !try_to_bind(mode) && fblogo_settings.fbcon_mapped)
		pr_warn_once("cannot undo fbcon=map:, so the console has no screen\n");
}

/* Turns the text of the console in front. */
void fblogo_fbcon_rotate(u32 degrees)
{
	const char turns[] = { '0' + degrees / 90, '\0' };
	char *now = pseudo_file_read("sysfs", "class/graphics/fbcon/rotate");

	if (now && *now != *turns)
		pseudo_file_write("sysfs", "class/graphics/fbcon/rotate", turns);
	kfree(now);
}
