// SPDX-License-Identifier: MIT
/* The library's sequence, with U-Boot's heap, cache and storage behind it. */
#include "port.h"

#include <asm/cache.h>
#include <command.h>
#include <cpu_func.h>
#include <env.h>
#include <malloc.h>
#include <mapmem.h>

struct bootlogo_splash bootlogo_splash;

static struct bootlogo_splash *const splash = &bootlogo_splash;
static struct bootlogo_board hooks;

static const char *name_of(u32 logo)
{
	if (logo == BOOTLOGO_LOGO_FIRST)
		return "logo";
	if (logo == BOOTLOGO_LOGO_SECOND)
		return "logo2";
	return logo == BOOTLOGO_LOGO_BOARD ? splash->wanted : bootlogo_mode_name(splash->mode);
}

static int read_logo(void *screen, u32 logo, struct bootlogo_area *file)
{
	struct bootlogo_storage fallback = splash->storage;
	int err;

	if (logo == BOOTLOGO_LOGO_FIRST && splash->first_logo.base) {
		*file = splash->first_logo;
		splash->first_logo.base = NULL;
		return 0;
	}
	/* When logo.bmp stands in for a mode's damaged logo, the error is about the latter. */
	if (logo == BOOTLOGO_LOGO_FIRST && splash->has_mode_logo)
		return bootlogo_storage_read(&fallback, name_of(logo), file);
	err = bootlogo_storage_read(&splash->storage, name_of(logo), file);
	if (logo > BOOTLOGO_LOGO_SECOND && logo < BOOTLOGO_LOGO_BOARD)
		splash->has_mode_logo = err != BOOTLOGO_ERR_NO_LOGO;
	return err;
}

static int clean_cache(void *screen, void *base, size_t size)
{
	flush_dcache_range((ulong)base, (ulong)base + ALIGN(size, ARCH_DMA_MINALIGN));
	return 0;
}

int bootlogo_report(int err)
{
	if (!err)
		return CMD_RET_SUCCESS;
	if (err == BOOTLOGO_ERR_ORDER)
		bootlogo_complain("no logo is up", "run 'bootlogo start' first");
	else if (err >= BOOTLOGO_ERR_CACHE && err <= BOOTLOGO_ERR_BACKLIGHT)
		bootlogo_complain("display", bootlogo_strerror(err));
	else
		bootlogo_complain(splash->storage.name,
				  splash->storage.cause ?: bootlogo_strerror(err));
	return CMD_RET_FAILURE;
}

static bool out_of_memory(void)
{
	bootlogo_complain("display", "out of memory; raise CONFIG_SYS_MALLOC_LEN");
	return false;
}

/* The heap is out of the way of all that U-Boot loads and moves, so no address needs choosing. */
bool bootlogo_allocate_staging(void)
{
	struct bootlogo_area *staging = &splash->sequence.staging;

	staging->size = CONFIG_BOOTLOGO_STAGING_SIZE;
	if (!staging->base)
		staging->base = memalign(BOOTLOGO_PAGE_SIZE, staging->size);
	return staging->base || out_of_memory();
}

/* With room for one frame only, later logos are drawn in place. */
static bool allocate_frames(struct bootlogo_sequence *sequence)
{
	size_t frame = bootlogo_frame_pages(&sequence->screen);

	if (sequence->screen.base) {
		sequence->second_buffer = hooks.set_base ? sequence->screen.base + frame : NULL;
		return true;
	}
	sequence->screen.base = memalign(BOOTLOGO_PAGE_SIZE, frame);
	if (hooks.set_base)
		sequence->second_buffer = memalign(BOOTLOGO_PAGE_SIZE, frame);
	return sequence->screen.base || out_of_memory();
}

bool bootlogo_open_display(void)
{
	struct bootlogo_sequence *sequence = &splash->sequence;

	if (sequence->board)
		return true;
	hooks.read = read_logo;
	hooks.clean_cache = clean_cache;
	if (bootlogo_board_init(&sequence->screen, &hooks)) {
		bootlogo_complain("display", "the board cannot start it");
		return false;
	}
	if (!bootlogo_allocate_staging() || !allocate_frames(sequence))
		return false;
	sequence->screen.format = bootlogo_format_from_env(sequence->screen.format);
	sequence->board = &hooks;
	sequence->context = &sequence->screen;
	return !env_set_hex("bootlogo_base", map_to_sysmem(sequence->screen.base));
}

int bootlogo_start(u32 mode)
{
	struct bootlogo_sequence *sequence = &splash->sequence;
	struct bootlogo_plan plan = bootlogo_mode_plan(mode);
	int err;

	/* A script may start again in another mode, as when a key is pressed for recovery. */
	bootlogo_sequence_finish(sequence);
	splash->mode = mode;
	splash->has_mode_logo = false;
	sequence->placement = bootlogo_placement_from_env(splash->panel_rotation);
	if (IS_ENABLED(CONFIG_VIDEO))
		bootlogo_hide_console();
	err = bootlogo_sequence_start(sequence, &plan);
	splash->started = err != BOOTLOGO_ERR_SURFACE && err != BOOTLOGO_ERR_OVERLAP;
	if (plan.first_logo != BOOTLOGO_LOGO_FIRST && (err || !splash->has_mode_logo))
		bootlogo_sequence_text(sequence, bootlogo_mode_name(mode));
	return err;
}

/* Finishing twice is no fault: a script may do it before bootm does, or bootm may be retried. */
int bootlogo_finish(void)
{
	int err = bootlogo_sequence_finish(&splash->sequence);

	return err == BOOTLOGO_ERR_ORDER && splash->started ? 0 : err;
}
