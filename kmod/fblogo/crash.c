// SPDX-License-Identifier: MIT
/*
 * A held console drops what is printed to it, so ending the hold would not show why the kernel
 * failed. Both paths here put the end of the log on the screen.
 */
#include <linux/irq_work.h>
#include <linux/kd.h>
#include <linux/kmsg_dump.h>
#include <linux/slab.h>
#include <linux/vt_kern.h>

#include <bootlogo/status.h>

#include "compat.h"
#include "crash.h"
#include "draw/screen.h"
#include "events.h"
#include "logo.h"
#include "pseudo_file.h"
#include "settings.h"

#define LOG_BYTES 8192

/* The cell of the core's font, and how many of them a line and a screen should have at least. */
#define CELL_WIDTH 6
#define CELL_HEIGHT 9
#define MIN_COLUMNS 100
#define MIN_ROWS 40
#define MAX_COLUMNS 200

#define TEXT_COLOR 0xffffff

/* Returns the newest messages that fit, as text with no priorities. */
static size_t read_log(char *buffer)
{
	struct kmsg_dump_iter iter;
	size_t size = 0;

	kmsg_dump_rewind(&iter);
	kmsg_dump_get_buffer(&iter, false, buffer, LOG_BYTES - 1, &size);
	buffer[size] = '\0';
	return size;
}

static void show_oops(struct work_struct *work)
{
	char *log;

	if (fblogo_logo_has_given_way() || !fblogo_logo_release())
		return;
	log = kmalloc(LOG_BYTES, GFP_KERNEL);
	if (log && read_log(log))
		pseudo_file_write("devtmpfs", "tty0", log);
	kfree(log);
}

static DECLARE_WORK(oops_work, show_oops);

/* An oops can come from an NMI, or from inside the workqueue code. */
static void schedule_oops_work(struct irq_work *work)
{
	queue_work(system_freezable_wq, &oops_work);
}

static DEFINE_IRQ_WORK(oops_irq_work, schedule_oops_work);

/* Finds the last screen row of the text that ends at @end, with long lines wrapped. */
static const char *last_row(const char *text, const char *end, u32 columns)
{
	const char *line = end;

	while (line > text && line[-1] != '\n')
		line--;
	return end > line ? line + rounddown(end - line - 1, columns) : line;
}

/* From the bottom of the screen upwards, so that the newest lines are the ones that fit. */
static void draw_log(const struct bootlogo_surface *surface, const char *log, const char *end)
{
	u32 rotation = fblogo_settings.placement.rotation;
	struct bootlogo_rect row = bootlogo_upright(surface, rotation);
	u32 scale = max(1U, min(row.width / (MIN_COLUMNS * CELL_WIDTH),
				row.height / (MIN_ROWS * CELL_HEIGHT)));
	u32 columns = clamp_t(u32, row.width / (scale * CELL_WIDTH), 1, MAX_COLUMNS);
	char text[MAX_COLUMNS + 1];

	bootlogo_fill(surface, rotation, NULL, 0);
	row.y = row.height;
	row.width = columns * scale * CELL_WIDTH;
	row.height = scale * CELL_HEIGHT;

	while (end > log && row.y >= (int)row.height) {
		const char *start;

		end -= end[-1] == '\n';
		start = last_row(log, end, columns);
		/* The core centres a line, so pad each to the same length. */
		snprintf(text, sizeof(text), "%-*.*s", columns, (int)(end - start), start);
		row.y -= row.height + scale;
		bootlogo_draw_text(surface, rotation, &row, text, TEXT_COLOR, 0);
		end = start;
	}
}

/*
 * Leaving graphics mode means a mode set, which may sleep, and under fbcon=map:9 there is no
 * console to go back to. So write straight to the framebuffers, with no lock and no driver call.
 */
static void show_panic(void)
{
	bool is_text = vc_cons[fg_console].d->vc_mode == KD_TEXT;
	static char log[LOG_BYTES];
	size_t size = read_log(log);
	unsigned int node;

	for (node = 0; node < FB_MAX; node++) {
		const struct fb_info *info = fblogo_framebuffer(node);
		struct bootlogo_surface surface;

		if (info && !(is_text && fblogo_screen_has_console(info)) &&
		    info->state == FBINFO_STATE_RUNNING && fblogo_screen_surface(info, &surface))
			draw_log(&surface, log, log + size);
	}
}

static void on_crash(struct kmsg_dumper *dumper, COMPAT_DUMP_DETAIL detail)
{
	if (compat_dump_reason(detail) == KMSG_DUMP_PANIC)
		show_panic();
	else
		irq_work_queue(&oops_irq_work);
}

static struct kmsg_dumper crash_dumper = { .dump = on_crash, .max_reason = KMSG_DUMP_OOPS };

void fblogo_crash_init(void)
{
	kmsg_dump_register(&crash_dumper);
}

void fblogo_crash_exit(void)
{
	kmsg_dump_unregister(&crash_dumper);
	irq_work_sync(&oops_irq_work);
	cancel_work_sync(&oops_work);
}
