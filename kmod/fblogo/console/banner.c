// SPDX-License-Identifier: MIT
/*
 * The logos stand in the console's top rows, which are kept out of its scrolling region. Escape
 * sequences can undo that, so the region and the cursor are checked ahead of every character.
 * fbcon still erases those rows when it repaints the console, and then they are drawn again.
 */
#include <linux/console.h>
#include <linux/cpumask.h>
#include <linux/kd.h>
#include <linux/vt_buffer.h>
#include <linux/vt_kern.h>

#include "console/banner.h"
#include "settings.h"

#define GAP 8
#define MIN_TEXT_ROWS 4

static void (*repainted)(void);
static int console = -1;
static unsigned int reserved_rows;

static struct vc_data *banner_vc(void)
{
	return console < 0 ? NULL : vc_cons[console].d;
}

static void move_cursor_down(struct vc_data *vc, unsigned int rows)
{
	vc->state.y += rows;
	vc->vc_pos += rows * vc->vc_size_row;
}

static void keep_text_out(struct vc_data *vc)
{
	/* The console has just shrunk. The rows are counted anew before the next drawing. */
	if (reserved_rows + MIN_TEXT_ROWS > vc->vc_rows)
		return;

	vc->vc_top = max(vc->vc_top, reserved_rows);
	if (vc->vc_bottom <= vc->vc_top)
		vc->vc_bottom = vc->vc_rows;
	if (vc->state.y < reserved_rows)
		move_cursor_down(vc, reserved_rows - vc->state.y);
}

static int on_vt_event(struct notifier_block *block, unsigned long action, void *data)
{
	const struct vt_notifier_param *param = data;

	if ((action != VT_PREWRITE && action != VT_UPDATE) || param->vc != banner_vc())
		return NOTIFY_DONE;
	keep_text_out(param->vc);
	if (action == VT_UPDATE)
		repainted();
	return NOTIFY_DONE;
}

static struct notifier_block vt_block = { .notifier_call = on_vt_event };

/* Moves the text down as far as there is room below the cursor, and blanks the top @rows. */
static void make_room(struct vc_data *vc, unsigned int rows)
{
	unsigned int shift = min(rows - reserved_rows, vc->vc_rows - 1 - vc->state.y);
	u16 *text = (u16 *)vc->vc_origin;

	scr_memmovew(text + shift * vc->vc_cols, text, (vc->vc_rows - shift) * vc->vc_size_row);
	scr_memsetw(text, vc->vc_video_erase_char, rows * vc->vc_size_row);
	move_cursor_down(vc, shift);
}

/* Sets aside text rows for a logo of this height, and returns their height in pixels. */
u32 fblogo_banner_reserve(u32 height)
{
	struct vc_data *vc = banner_vc();
	unsigned int rows;

	if (!vc->vc_font.height || vc->vc_rows <= MIN_TEXT_ROWS)
		return 0;
	rows = min(DIV_ROUND_UP(height, vc->vc_font.height), vc->vc_rows - MIN_TEXT_ROWS);

	if (rows != reserved_rows) {
		if (rows > reserved_rows)
			make_room(vc, rows);
		reserved_rows = rows;
		vc->vc_top = rows;
		keep_text_out(vc);
		update_screen(vc);
	}
	keep_text_out(vc);
	return rows * vc->vc_font.height;
}

/* Draws a logo and the background around it, clipped to an upright area. */
static void draw_cell(const struct bootlogo_surface *surface, const struct bootlogo_image *image,
		      const struct bootlogo_rect *cell)
{
	const struct bootlogo_placement placement = {
		.x_anchor = BOOTLOGO_START,
		.y_anchor = BOOTLOGO_START,
		.rotation = fblogo_settings.placement.rotation,
		.background = fblogo_settings.placement.background,
		.flags = BOOTLOGO_FILL_SCREEN,
	};
	struct bootlogo_rect area = bootlogo_turn(surface, placement.rotation, cell);
	struct bootlogo_surface part = *surface;

	part.base += (size_t)area.y * part.stride + area.x * bootlogo_format_bytes(part.format);
	part.width = area.width;
	part.height = area.height;
	bootlogo_draw(&part, image, &placement);
}

/* Fills the top @height pixels of the upright screen, and returns that area of the surface. */
struct bootlogo_rect fblogo_banner_draw(const struct bootlogo_surface *surface,
					const struct bootlogo_image *image, u32 height)
{
	u32 rotation = fblogo_settings.placement.rotation;
	struct bootlogo_rect banner = bootlogo_upright(surface, rotation);
	struct bootlogo_rect cell = { 0, 0, image->width + GAP, height };
	u32 logos = min(num_online_cpus(), (banner.width + GAP) / cell.width);

	for (; logos > 1; logos--) {
		draw_cell(surface, image, &cell);
		cell.x += cell.width;
	}
	cell.width = banner.width - cell.x;
	draw_cell(surface, image, &cell);

	banner.height = height;
	return bootlogo_turn(surface, rotation, &banner);
}

/* The banner belongs to the console that is in front now. */
void fblogo_banner_start(void)
{
	if (console < 0)
		console = fg_console;
}

void fblogo_banner_stop(void)
{
	struct vc_data *vc = banner_vc();

	console = -1;
	if (vc && reserved_rows) {
		if (vc->vc_top == reserved_rows)
			vc->vc_top = 0;
		if (con_is_visible(vc) && vc->vc_mode == KD_TEXT)
			update_screen(vc);
	}
	reserved_rows = 0;
}

bool fblogo_banner_is_in_front(void)
{
	return console == fg_console && banner_vc()->vc_mode == KD_TEXT;
}

/* @on_repaint runs in atomic context whenever the console may have erased the logos. */
void fblogo_banner_init(void (*on_repaint)(void))
{
	repainted = on_repaint;
	register_vt_notifier(&vt_block);
}

void fblogo_banner_exit(void)
{
	unregister_vt_notifier(&vt_block);
}
