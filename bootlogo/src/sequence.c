// SPDX-License-Identifier: MIT
/* The two-logo state machine. */
#include <bootlogo/sequence.h>
#include <bootlogo/status.h>

#include "util.h"

enum state {
	STATE_IDLE = 0,
	STATE_DRAWN, /* the first buffer holds a picture, but a hook failed before the backlight */
	STATE_SHOWING,
	STATE_FINISHED,
};

static size_t frame_size(const struct bootlogo_sequence *seq)
{
	return (size_t)seq->screen.stride * seq->screen.height;
}

static int first_error(int earlier, int later)
{
	return earlier ? earlier : later;
}

static int clean_cache(struct bootlogo_sequence *seq, void *buffer)
{
	if (seq->board->clean_cache &&
	    seq->board->clean_cache(seq->context, buffer, frame_size(seq)))
		return BOOTLOGO_ERR_CACHE;
	return 0;
}

static int set_base(struct bootlogo_sequence *seq, void *buffer)
{
	if (seq->board->set_base && seq->board->set_base(seq->context, buffer))
		return BOOTLOGO_ERR_DISPLAY;
	seq->front = buffer;
	return 0;
}

static int wait_vsync(struct bootlogo_sequence *seq)
{
	if (seq->board->wait_vsync && seq->board->wait_vsync(seq->context))
		return BOOTLOGO_ERR_VSYNC;
	return 0;
}

static int set_backlight(struct bootlogo_sequence *seq)
{
	if (seq->board->backlight && seq->board->backlight(seq->context, seq->plan.backlight))
		return BOOTLOGO_ERR_BACKLIGHT;
	seq->state = STATE_SHOWING;
	return 0;
}

/* Once this succeeds, the controller has let go of the other buffer. */
static int flip(struct bootlogo_sequence *seq, void *buffer)
{
	int err = clean_cache(seq, buffer);

	if (!err)
		err = set_base(seq, buffer);
	return err ? err : wait_vsync(seq);
}

static bool overlap(const void *a, size_t a_size, const void *b, size_t b_size)
{
	if (!a || !b || !a_size || !b_size)
		return false;
	/* Distances, since the end of an area at the top of memory wraps to 0. */
	return (uintptr_t)b - (uintptr_t)a < a_size || (uintptr_t)a - (uintptr_t)b < b_size;
}

static bool touches_buffers(const struct bootlogo_sequence *seq, const struct bootlogo_area *area)
{
	return overlap(area->base, area->size, seq->screen.base, frame_size(seq)) ||
	       overlap(area->base, area->size, seq->second_buffer, frame_size(seq));
}

static int draw_logo(struct bootlogo_sequence *seq, void *buffer, uint32_t logo)
{
	struct bootlogo_rect upright = bootlogo_upright(&seq->screen, seq->placement.rotation);
	struct bootlogo_placement placement = seq->placement;
	struct bootlogo_surface surface = seq->screen;
	struct bootlogo_area file = seq->staging;
	int err = seq->board->read(seq->context, logo, &file);

	if (err == BOOTLOGO_ERR_NO_LOGO || err == BOOTLOGO_ERR_STAGING)
		return err;
	if (err)
		return BOOTLOGO_ERR_READ;
	if (file.base == seq->staging.base && file.size > seq->staging.size)
		return BOOTLOGO_ERR_STAGING;
	if (touches_buffers(seq, &file))
		return BOOTLOGO_ERR_OVERLAP;
	err = bootlogo_open(&seq->image, file.base, file.size, upright.width, upright.height);
	if (err)
		return err;
	surface.base = buffer;
	placement.flags |= BOOTLOGO_FILL_SCREEN;
	return bootlogo_draw(&surface, &seq->image, &placement);
}

/* A mode need not have a picture of its own, but a damaged one is worth a line in the log. */
static int draw_first_logo(struct bootlogo_sequence *seq, bool *drawn)
{
	int err = draw_logo(seq, seq->screen.base, seq->plan.first_logo);
	int last_err = err;

	if (err && seq->plan.first_logo != BOOTLOGO_LOGO_FIRST)
		last_err = draw_logo(seq, seq->screen.base, BOOTLOGO_LOGO_FIRST);
	*drawn = !last_err;
	return err == BOOTLOGO_ERR_NO_LOGO ? last_err : err;
}

int bootlogo_sequence_start(struct bootlogo_sequence *seq, const struct bootlogo_plan *plan)
{
	int err, logo_err = 0;
	bool drawn = false;

	if (!seq || !plan || !seq->board || !seq->board->read)
		return BOOTLOGO_ERR_ARGUMENT;
	if (seq->state == STATE_DRAWN || seq->state == STATE_SHOWING)
		return BOOTLOGO_ERR_ORDER;
	if (touches_buffers(seq, &seq->staging) ||
	    overlap(seq->screen.base, frame_size(seq), seq->second_buffer, frame_size(seq)))
		return BOOTLOGO_ERR_OVERLAP;

	seq->plan = *plan;
	if (plan->backlight)
		logo_err = draw_first_logo(seq, &drawn);
	if (!drawn) {
		err = bootlogo_fill(&seq->screen, 0, NULL,
				    plan->backlight ? seq->placement.background : 0);
		if (err)
			return err;
	}
	seq->state = STATE_DRAWN;
	seq->front = seq->screen.base;

	/* The first sync only begins a frame. The panel holds all of it at the second. */
	err = flip(seq, seq->screen.base);
	if (!err)
		err = wait_vsync(seq);
	if (!err)
		err = set_backlight(seq);
	return first_error(err, logo_err);
}

static int check_started(const struct bootlogo_sequence *seq)
{
	if (!seq)
		return BOOTLOGO_ERR_ARGUMENT;
	return seq->state == STATE_DRAWN || seq->state == STATE_SHOWING ? 0 : BOOTLOGO_ERR_ORDER;
}

int bootlogo_sequence_show(struct bootlogo_sequence *seq, uint32_t logo)
{
	int err = check_started(seq);
	void *back;

	if (err || !seq->plan.backlight)
		return err;
	back = seq->screen.base;
	if (seq->front == back && seq->second_buffer)
		back = seq->second_buffer;
	err = draw_logo(seq, back, logo);
	return err ? err : flip(seq, back);
}

int bootlogo_sequence_next(struct bootlogo_sequence *seq)
{
	int err = check_started(seq);

	if (err)
		return err;
	if (seq->plan.second_logo == seq->plan.first_logo)
		return BOOTLOGO_ERR_NO_LOGO;
	return bootlogo_sequence_show(seq, seq->plan.second_logo);
}

/* White, or black on a light background. Green stands in for brightness. */
static uint32_t ink(const struct bootlogo_sequence *seq)
{
	return seq->placement.background & 0x8000 ? 0 : 0xffffff;
}

int bootlogo_sequence_text(struct bootlogo_sequence *seq, const char *text)
{
	struct bootlogo_surface front;
	struct bootlogo_rect area;
	int err = check_started(seq);

	if (err || !seq->plan.backlight)
		return err;
	front = seq->screen;
	front.base = seq->front;
	area = bootlogo_text_area(&front, seq->placement.rotation);
	err = bootlogo_draw_text(&front, seq->placement.rotation, &area, text, ink(seq),
				 seq->placement.background);
	return err ? err : clean_cache(seq, seq->front);
}

int bootlogo_sequence_progress(struct bootlogo_sequence *seq, int percent)
{
	struct bootlogo_surface front;
	struct bootlogo_rect area;
	int err = check_started(seq);

	if (err || !seq->plan.backlight)
		return err;
	front = seq->screen;
	front.base = seq->front;
	area = bootlogo_progress_area(&front, seq->placement.rotation);
	err = bootlogo_draw_progress(&front, seq->placement.rotation, &area, percent, ink(seq),
				     seq->placement.background);
	return err ? err : clean_cache(seq, seq->front);
}

/* Never inlined, so that a test can take it out of a linked bootloader. */
static BL_NOINLINE void copy_back(const struct bootlogo_sequence *seq)
{
	if (seq->front != seq->screen.base)
		__builtin_memcpy(seq->screen.base, seq->front, frame_size(seq));
}

int bootlogo_sequence_finish(struct bootlogo_sequence *seq)
{
	int err = check_started(seq);
	void *first;

	if (err)
		return err;
	first = seq->screen.base;
	if (seq->front != first || seq->state == STATE_DRAWN) {
		copy_back(seq);
		err = clean_cache(seq, first);
		err = first_error(err, set_base(seq, first));
		err = first_error(err, wait_vsync(seq));
	}
	/* Whatever else failed: a screen left dark would hide all that the kernel has to say. */
	if (seq->state == STATE_DRAWN) {
		err = first_error(err, wait_vsync(seq));
		err = first_error(err, set_backlight(seq));
	}
	seq->state = STATE_FINISHED;
	return err;
}
