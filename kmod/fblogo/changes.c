// SPDX-License-Identifier: MIT
#include "changes.h"
#include "compat.h"

static void (*report_event)(unsigned int node, enum fblogo_event event);

#ifdef COMPAT_FB_EVENTS

static int on_fb_event(struct notifier_block *block, unsigned long action, void *data)
{
	const struct fb_event *event = data;
	unsigned int node = event->info->node;

	if (node >= FB_MAX)
		return NOTIFY_DONE;
	if (action == FB_EVENT_MODE_CHANGE)
		report_event(node, FBLOGO_MODE_CHANGE);
	else if (action == FB_EVENT_BLANK && *(int *)event->data == FB_BLANK_UNBLANK)
		report_event(node, FBLOGO_UNBLANK);
	return NOTIFY_DONE;
}

static struct notifier_block fb_block = { .notifier_call = on_fb_event };

void fblogo_changes_init(void (*report)(unsigned int node, enum fblogo_event event))
{
	report_event = report;
	fb_register_client(&fb_block);
}

void fblogo_changes_exit(void)
{
	fb_unregister_client(&fb_block);
}

bool fblogo_changes_look(const struct fb_info *info)
{
	return false;
}

#else

static struct last_look {
	struct fb_videomode mode;
	u32 bits_per_pixel;
	bool is_blanked;
} looks[FB_MAX];

void fblogo_changes_init(void (*report)(unsigned int node, enum fblogo_event event))
{
	report_event = report;
}

void fblogo_changes_exit(void)
{
}

bool fblogo_changes_look(const struct fb_info *info)
{
	struct last_look *last = &looks[info->node];
	struct last_look now = {
		.bits_per_pixel = info->var.bits_per_pixel,
		.is_blanked = compat_fb_is_blanked(info),
	};

	fb_var_to_videomode(&now.mode, &info->var);
	if (!fb_mode_is_equal(&now.mode, &last->mode) || now.bits_per_pixel != last->bits_per_pixel)
		report_event(info->node, FBLOGO_MODE_CHANGE);
	if (last->is_blanked && !now.is_blanked)
		report_event(info->node, FBLOGO_UNBLANK);
	*last = now;
	return true;
}

#endif
