/* SPDX-License-Identifier: MIT */
/* News of framebuffers, for any module: the fbdev core no longer tells when one comes or goes. */
#ifndef FBLOGO_NOTIFIER_H
#define FBLOGO_NOTIFIER_H

struct notifier_block;

/**
 * enum fblogo_event - the action passed to a notifier
 * @FBLOGO_REGISTERED: a framebuffer is ready. Also sent on subscribing, for each one present.
 * @FBLOGO_UNREGISTERED: it is about to go. Its fb_info must not be used after the call.
 * @FBLOGO_MODE_CHANGE: its mode was set.
 * @FBLOGO_UNBLANK: it was unblanked.
 * @FBLOGO_CONSOLE_SWITCH: another console is in front; fg_console tells which.
 * @FBLOGO_RESUME: the system has woken up.
 *
 * The notifier's data is the &struct fb_info, or NULL for the last two. Notifiers run one at a
 * time and may sleep. The console lock is held, except for %FBLOGO_UNREGISTERED, which must not
 * take it. Events of one kind that come close together may be sent as one.
 */
enum fblogo_event {
	FBLOGO_REGISTERED,
	FBLOGO_UNREGISTERED,
	FBLOGO_MODE_CHANGE,
	FBLOGO_UNBLANK,
	FBLOGO_CONSOLE_SWITCH,
	FBLOGO_RESUME,
};

/** fblogo_register_notifier() - subscribe. Takes the console lock. Return: 0 or -errno. */
int fblogo_register_notifier(struct notifier_block *block);

/** fblogo_unregister_notifier() - unsubscribe, and wait for a running call. Return: 0 or -errno. */
int fblogo_unregister_notifier(struct notifier_block *block);

#endif
