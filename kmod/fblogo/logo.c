// SPDX-License-Identifier: MIT
/* Events and requests only note what has changed, under fblogo_lock(). One work item draws. */
#define pr_fmt(fmt) KBUILD_MODNAME ": " fmt

#include <linux/console.h>
#include <linux/kd.h>
#include <linux/vt_kern.h>

#include "console/banner.h"
#include "console/fbcon.h"
#include "console/hold.h"
#include "draw/drm.h"
#include "draw/relay.h"
#include "draw/screen.h"
#include "events.h"
#include "logo.h"
#include "settings.h"

static enum { OWNER_CONSOLE, OWNER_LOGO, OWNER_USERSPACE } owner;
static struct fblogo_picture *picture;
static int progress = FBLOGO_NO_PROGRESS;
/* Not before the first logo or release: fbcon would clear the loader's picture. */
static bool may_bind_console;

/* What is out of date: all of some framebuffers, the bar, the banner, and fbcon's rotation. */
static DECLARE_BITMAP(stale, FB_MAX);
static bool bar_is_stale;
static bool banner_is_stale;
static bool rotation_is_stale;

static void update(struct work_struct *work);
static DECLARE_WORK(update_work, update);

/* fblogo's own subscription watches for changes only while the logo is its to draw. */
static void watch_changes(bool wanted)
{
	static bool is_watching = true;

	if (wanted != is_watching)
		fblogo_events_watch(wanted);
	is_watching = wanted;
}

static void request_update(void)
{
	queue_work(fblogo_queue, &update_work);
}

static void finish_updates(void)
{
	fblogo_events_flush();
	fblogo_queue_call(NULL, NULL);
}

static void redraw_all(void)
{
	bitmap_fill(stale, FB_MAX);
	rotation_is_stale = true;
	request_update();
}

static void redraw_banner(void)
{
	banner_is_stale = true;
	request_update();
}

static bool is_drawable(const struct fb_info *info)
{
	struct bootlogo_surface surface;

	return fblogo_screen_surface(info, &surface);
}

static bool logo_is_in_front(void)
{
	return fblogo_settings.per_cpu ? fblogo_banner_is_in_front() : fblogo_hold_is_in_front();
}

static void give_to_console(void)
{
	owner = OWNER_CONSOLE;
	fblogo_banner_stop();
	fblogo_hold_drop();
	fblogo_relay_forget();
}

/* Catches up with what programs and the user have done to the held console. */
static void follow_hold(void)
{
	switch (fblogo_hold_check()) {
	case FBLOGO_HOLD_PROGRAM:
		owner = OWNER_USERSPACE;
		break;
	case FBLOGO_HOLD_LOST:
		give_to_console();
		break;
	default:
		break;
	}
}

/*
 * A splash holds the console before there is a framebuffer, since fbcon clears one as it arrives.
 * But text that can be read, such as a VGA console's, stays until there is a logo to replace it.
 */
static void claim_console(void)
{
	bool has_no_display = vc_cons[fg_console].d->vc_sw == &dummy_con &&
			      !fblogo_find_framebuffer(NULL);

	if (fblogo_settings.per_cpu)
		fblogo_banner_start();
	else if (!has_no_display && !fblogo_find_framebuffer(is_drawable))
		fblogo_hold_drop();
	else if (fblogo_hold_check() == FBLOGO_HOLD_NONE)
		fblogo_hold_take();
}

static void framebuffer_added(struct fb_info *info)
{
	fblogo_screen_load_colors(info);
	/* The console and the later stages go by the first one. */
	if (info == fblogo_find_framebuffer(NULL))
		fblogo_settings.placement.rotation = fblogo_placement_on(info).rotation;
	if (owner != OWNER_LOGO)
		return;

	if (!is_drawable(info))
		pr_info("fb%d: no logo, as it is not true colour of 16, 24 or 32 bits\n",
			info->node);
	claim_console();
	rotation_is_stale = true;
}

static int on_event(struct notifier_block *block, unsigned long event, void *data)
{
	struct fb_info *info = data;

	if (event == FBLOGO_UNREGISTERED) {
		if (owner == OWNER_USERSPACE && info == fblogo_find_framebuffer(NULL))
			fblogo_relay_save(info);
		return NOTIFY_OK;
	}

	if (event == FBLOGO_REGISTERED)
		framebuffer_added(info);
	if (info) {
		set_bit(info->node, stale);
		if (event == FBLOGO_REGISTERED && owner == OWNER_USERSPACE &&
		    fblogo_hold_is_in_front() && fblogo_screen_open(info)) {
			fblogo_relay_restore(info);
			fblogo_screen_close(info);
		}
		request_update();
	} else {
		redraw_all();
	}
	return NOTIFY_OK;
}

static struct notifier_block event_block = { .notifier_call = on_event };

static void paint(struct fb_info *info)
{
	bool is_stale = test_and_clear_bit(info->node, stale);

	if (fblogo_settings.per_cpu) {
		if (is_stale || (banner_is_stale && fblogo_screen_has_console(info)))
			fblogo_paint_banner(info, picture);
	} else if (is_stale) {
		fblogo_paint_splash(info, picture, progress);
	} else if (bar_is_stale) {
		fblogo_paint_progress(info, progress);
	}
}

static void paint_all(void)
{
	unsigned int node;

	for (node = 0; node < FB_MAX; node++) {
		struct fb_info *info = fblogo_framebuffer(node);

		if (!info || info->state != FBINFO_STATE_RUNNING)
			continue;
		if (!fblogo_screen_open(info))
			continue;
		paint(info);
		fblogo_screen_close(info);
	}
	bar_is_stale = false;
	banner_is_stale = false;
}

/* Whether the console should be seen, and fbcon=map: or deferred takeover keeps it away. */
static bool console_needs_screen(struct fb_var_screeninfo *mode)
{
	const struct fb_info *info = fblogo_find_framebuffer(NULL);

	if (!info || !may_bind_console || fblogo_find_framebuffer(fblogo_screen_has_console) ||
	    vc_cons[fg_console].d->vc_mode != KD_TEXT)
		return false;
	*mode = info->var;
	return true;
}

static void update(struct work_struct *work)
{
	bool turn_text;
	struct fb_var_screeninfo mode;
	bool bind_console;

	fblogo_lock();
	follow_hold();
	bind_console = console_needs_screen(&mode);
	turn_text = owner == OWNER_LOGO && fblogo_banner_is_in_front() && rotation_is_stale;
	rotation_is_stale &= !turn_text;
	fblogo_unlock();

	if (bind_console)
		fblogo_fbcon_bind(&mode);
	if (turn_text)
		fblogo_fbcon_rotate(fblogo_settings.placement.rotation);

	fblogo_lock();
	follow_hold();
	if (owner == OWNER_LOGO && logo_is_in_front())
		paint_all();
	watch_changes(owner == OWNER_LOGO);
	fblogo_unlock();
}

enum fblogo_state fblogo_logo_state(void)
{
	enum fblogo_state state;

	finish_updates();
	fblogo_lock();
	follow_hold();
	if (owner == OWNER_CONSOLE)
		state = FBLOGO_RELEASED;
	else if (owner == OWNER_USERSPACE)
		state = FBLOGO_USERSPACE;
	else if (!fblogo_find_framebuffer(is_drawable))
		state = FBLOGO_WAITING;
	else
		state = logo_is_in_front() ? FBLOGO_SHOWING : FBLOGO_HIDDEN;
	fblogo_unlock();
	return state;
}

/* Reads the file again and shows it, even after a release. */
int fblogo_logo_reload(void)
{
	struct fblogo_picture *other;
	int err = 0;

	if (fblogo_settings.nologo)
		return -EPERM;
	other = fblogo_picture_load();
	if (IS_ERR(other))
		return PTR_ERR(other);

	fblogo_lock();
	follow_hold();
	if (owner == OWNER_USERSPACE) {
		err = -EBUSY;
	} else {
		swap(picture, other);
		owner = OWNER_LOGO;
		claim_console();
		may_bind_console = true;
		redraw_all();
	}
	fblogo_unlock();

	fblogo_picture_free(other);
	finish_updates();
	return err;
}

/* Stops drawing, and keeps the text console off the screen for the program that asks. */
void fblogo_logo_hand_over(void)
{
	finish_updates();
	fblogo_lock();
	follow_hold();
	if (owner != OWNER_USERSPACE) {
		owner = OWNER_USERSPACE;
		fblogo_hold_take();
		fblogo_hold_pass_on();
		fblogo_banner_stop();
	}
	fblogo_hold_note_splash();
	fblogo_unlock();
	request_update();
}

/* Whether a program that is no splash, such as a desktop, has the screen. */
bool fblogo_logo_has_given_way(void)
{
	enum fblogo_owner program;
	bool has_given_way;

	fblogo_lock();
	program = fblogo_hold_owner();
	has_given_way = program == FBLOGO_OWNER_OTHER ||
			(program == FBLOGO_OWNER_NONE &&
			 fblogo_find_framebuffer(fblogo_drm_has_master));
	fblogo_unlock();
	return has_given_way;
}

/* Brings the text console back. Returns whether it had been held. */
bool fblogo_logo_release(void)
{
	bool was_held;

	fblogo_lock();
	follow_hold();
	was_held = fblogo_hold_check() != FBLOGO_HOLD_NONE;
	give_to_console();
	may_bind_console = true;
	fblogo_unlock();

	request_update();
	finish_updates();
	return was_held;
}

int fblogo_logo_progress(void)
{
	return READ_ONCE(progress);
}

void fblogo_logo_set_progress(int percent)
{
	fblogo_lock();
	if (percent != progress) {
		WRITE_ONCE(progress, percent);
		bar_is_stale = true;
		if (percent == FBLOGO_NO_PROGRESS)
			redraw_all();
		request_update();
	}
	fblogo_unlock();
	finish_updates();
}

static void stop_listening(void)
{
	fblogo_banner_exit();
	fblogo_hold_exit();
	fblogo_unregister_notifier(&event_block);
	flush_work(&update_work);
}

int fblogo_logo_init(void)
{
	int err;

	fblogo_hold_init(request_update);
	fblogo_banner_init(redraw_banner);
	err = fblogo_register_notifier(&event_block);
	if (!err && !fblogo_settings.nologo)
		err = fblogo_logo_reload();
	if (err)
		stop_listening();
	return err;
}

void fblogo_logo_exit(void)
{
	fblogo_lock();
	follow_hold();
	/* A program that is running on the console gives it back itself. */
	if (fblogo_hold_owner() == FBLOGO_OWNER_NONE)
		give_to_console();
	fblogo_unlock();

	request_update();
	stop_listening();
	fblogo_relay_forget();
	fblogo_picture_free(picture);
}
