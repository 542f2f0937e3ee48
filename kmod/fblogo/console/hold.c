// SPDX-License-Identifier: MIT
/*
 * fbcon draws nothing while the console in front is in KD_GRAPHICS mode. But the kernel refuses to
 * switch away from such a console unless a process controls it, and the user must be able to.
 *
 * So the hold names a controller, with signals that reach nobody. The release signal is invalid:
 * the kernel concludes that the controller is dead, resets the console and switches, and then the
 * hold is put back. The acquire signal is 0, sent to init, which succeeds and changes nothing.
 */
#include <linux/console.h>
#include <linux/kd.h>
#include <linux/pid.h>
#include <linux/pid_namespace.h>
#include <linux/vt_kern.h>

#include "console/hold.h"

#define INVALID_SIGNAL (-1)
/* To sleep, the kernel may switch to the last console, and back again. */
#define SUSPEND_CONSOLE (MAX_NR_CONSOLES - 1)

static void (*changed)(void);
static enum fblogo_hold status;
static int held_console;
static bool was_in_front;
static struct pid *splash_pid;
/* The kernel's reset leaves fbcon in graphics mode, on whichever console comes next. */
static bool fbcon_is_stuck;

static struct vc_data *held_vc(void)
{
	return status == FBLOGO_HOLD_NONE ? NULL : vc_cons[held_console].d;
}

static bool has_our_controller(const struct vc_data *vc)
{
	return vc->vt_mode.mode == VT_PROCESS && vc->vt_mode.relsig == INVALID_SIGNAL;
}

static void set_controller(struct vc_data *vc, struct pid *pid, struct vt_mode mode)
{
	put_pid(vc->vt_pid);
	vc->vt_pid = get_pid(pid);
	vc->vt_mode = mode;
	vc->vt_newvt = -1;
}

static void arm(struct vc_data *vc)
{
	const struct vt_mode mode = { .mode = VT_PROCESS, .relsig = INVALID_SIGNAL };

	rcu_read_lock();
	set_controller(vc, find_pid_ns(1, &init_pid_ns), mode);
	rcu_read_unlock();
	vc->vc_mode = KD_GRAPHICS;
}

static void show_text(void)
{
	if (vc_cons[fg_console].d->vc_mode != KD_TEXT)
		return;
	/* A key press may have cleared console_blanked, and then unblanking alone does nothing. */
	do_blank_screen(1);
	do_unblank_screen(1);
}

/* Brings the status up to date, and returns whether there is news. May run in any context. */
static bool observe(void)
{
	enum fblogo_hold before = status;
	struct vc_data *vc = held_vc();
	bool was_reset;

	if (status == FBLOGO_HOLD_NONE || status == FBLOGO_HOLD_LOST)
		return false;

	was_reset = vc && vc->vc_mode == KD_TEXT && was_in_front && fg_console != held_console;
	was_in_front = fg_console == held_console;
	fbcon_is_stuck |= was_reset;

	if (was_reset && (status == FBLOGO_HOLD_OURS || fg_console == SUSPEND_CONSOLE))
		arm(vc);
	else if (!vc || vc->vc_mode == KD_TEXT)
		status = FBLOGO_HOLD_LOST;
	else if (!has_our_controller(vc))
		status = FBLOGO_HOLD_PROGRAM;
	return was_reset || status != before;
}

static int on_vt_event(struct notifier_block *block, unsigned long action, void *data)
{
	if (action == VT_UPDATE && observe())
		changed();
	return NOTIFY_DONE;
}

static struct notifier_block vt_block = { .notifier_call = on_vt_event };

enum fblogo_hold fblogo_hold_check(void)
{
	observe();
	if (fbcon_is_stuck) {
		fbcon_is_stuck = false;
		show_text();
	}
	return status;
}

/* Holds the console in front. One that is in graphics mode already stays with its program. */
void fblogo_hold_take(void)
{
	struct vc_data *vc = vc_cons[fg_console].d;

	if (status != FBLOGO_HOLD_NONE && status != FBLOGO_HOLD_LOST && held_console == fg_console)
		return;
	fblogo_hold_drop();

	/* A display that has timed out would stay dark. */
	if (vc->vc_mode == KD_TEXT)
		do_unblank_screen(0);

	held_console = fg_console;
	was_in_front = true;
	status = FBLOGO_HOLD_PROGRAM;
	if (vc->vc_mode == KD_TEXT) {
		status = FBLOGO_HOLD_OURS;
		arm(vc);
		do_blank_screen(1);
	}
}

/* Nobody would draw on coming back, so from now on a switch away ends the hold. */
void fblogo_hold_pass_on(void)
{
	if (status == FBLOGO_HOLD_OURS)
		status = FBLOGO_HOLD_PROGRAM;
}

/* Puts the held console back in text mode. */
void fblogo_hold_drop(void)
{
	struct vc_data *vc = held_vc();
	bool was_lost = fblogo_hold_check() == FBLOGO_HOLD_LOST;

	status = FBLOGO_HOLD_NONE;
	if (!vc)
		return;
	if (has_our_controller(vc))
		set_controller(vc, NULL, (struct vt_mode){ .mode = VT_AUTO });
	if (was_lost)
		return;
	vc->vc_mode = KD_TEXT;
	if (held_console == fg_console)
		show_text();
}

bool fblogo_hold_is_in_front(void)
{
	return held_vc() && held_console == fg_console;
}

/* The calling process is a splash, and not the program that the system is there to run. */
void fblogo_hold_note_splash(void)
{
	put_pid(splash_pid);
	splash_pid = get_task_pid(current, PIDTYPE_TGID);
}

enum fblogo_owner fblogo_hold_owner(void)
{
	const struct vc_data *vc = held_vc();

	if (!vc || vc->vt_mode.mode != VT_PROCESS || has_our_controller(vc) || !vc->vt_pid ||
	    !pid_has_task(vc->vt_pid, PIDTYPE_PID))
		return FBLOGO_OWNER_NONE;
	return vc->vt_pid == splash_pid ? FBLOGO_OWNER_SPLASH : FBLOGO_OWNER_OTHER;
}

/* @on_change runs in atomic context when fblogo_hold_check() should be called. */
void fblogo_hold_init(void (*on_change)(void))
{
	changed = on_change;
	register_vt_notifier(&vt_block);
}

void fblogo_hold_exit(void)
{
	unregister_vt_notifier(&vt_block);
	put_pid(splash_pid);
}
