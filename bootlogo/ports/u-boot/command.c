// SPDX-License-Identifier: MIT
/* The bootlogo command. */
#include <common.h>
#include <asm/cache.h>
#include <bootlogo/handover.h>
#include <command.h>
#include <cpu_func.h>
#include <dm/ofnode.h>
#include <env.h>
#include <event.h>
#include <malloc.h>
#include <mapmem.h>

#include "port.h"

static struct {
	struct bootlogo_sequence sequence;
	struct bootlogo_board hooks;
	struct bootlogo_storage storage;
	u32 mode;
	const char *wanted; /* the name that BOOTLOGO_LOGO_BOARD stands for */
	bool has_mode_logo;
	bool started;
} splash;

static const char *name_of(u32 logo)
{
	if (logo == BOOTLOGO_LOGO_FIRST)
		return "logo";
	if (logo == BOOTLOGO_LOGO_SECOND)
		return "logo2";
	return logo == BOOTLOGO_LOGO_BOARD ? splash.wanted : bootlogo_mode_name(splash.mode);
}

static int read_logo(void *screen, u32 logo, struct bootlogo_area *file)
{
	struct bootlogo_storage fallback = splash.storage;
	int err;

	/* When logo.bmp stands in for a mode's damaged logo, the error is about the latter. */
	if (logo == BOOTLOGO_LOGO_FIRST && splash.has_mode_logo)
		return bootlogo_storage_read(&fallback, name_of(logo), file);
	err = bootlogo_storage_read(&splash.storage, name_of(logo), file);
	if (logo > BOOTLOGO_LOGO_SECOND && logo < BOOTLOGO_LOGO_BOARD)
		splash.has_mode_logo = err != BOOTLOGO_ERR_NO_LOGO;
	return err;
}

static int clean_cache(void *screen, void *base, size_t size)
{
	flush_dcache_range((ulong)base, (ulong)base + ALIGN(size, ARCH_DMA_MINALIGN));
	return 0;
}

static int report(int err)
{
	if (!err)
		return CMD_RET_SUCCESS;
	if (err == BOOTLOGO_ERR_ORDER)
		bootlogo_complain("no logo is up", "run 'bootlogo start' first");
	else if (err >= BOOTLOGO_ERR_CACHE && err <= BOOTLOGO_ERR_BACKLIGHT)
		bootlogo_complain("display", bootlogo_strerror(err));
	else
		bootlogo_complain(splash.storage.name,
				  splash.storage.cause ?: bootlogo_strerror(err));
	return CMD_RET_FAILURE;
}

/* The heap is out of the way of all that U-Boot loads and moves, so no address needs choosing. */
static int allocate_areas(struct bootlogo_sequence *sequence)
{
	size_t frame = bootlogo_frame_pages(&sequence->screen);
	size_t frames = sequence->screen.base ? 0 : 2 * frame;
	u8 *memory = memalign(BOOTLOGO_PAGE_SIZE, frames + CONFIG_BOOTLOGO_STAGING_SIZE);

	if (!memory)
		return -ENOMEM;
	if (frames)
		sequence->screen.base = memory;
	sequence->second_buffer = (u8 *)sequence->screen.base + frame;
	sequence->staging.base = memory + frames;
	sequence->staging.size = CONFIG_BOOTLOGO_STAGING_SIZE;
	return 0;
}

static bool open_display(struct bootlogo_sequence *sequence)
{
	if (sequence->staging.base)
		return true;
	splash.hooks.read = read_logo;
	splash.hooks.clean_cache = clean_cache;
	sequence->board = &splash.hooks;
	sequence->context = &sequence->screen;
	if (bootlogo_board_init(&sequence->screen, &splash.hooks)) {
		bootlogo_complain("display", "the board cannot start it");
		return false;
	}
	if (allocate_areas(sequence)) {
		bootlogo_complain("display", "out of memory; raise CONFIG_SYS_MALLOC_LEN");
		return false;
	}
	return !env_set_hex("bootlogo_base", map_to_sysmem(sequence->screen.base));
}

static u32 mode_named(const char *name)
{
	int mode = bootlogo_mode_from_name(name);

	if (mode >= 0)
		return mode;
	bootlogo_complain(name, "no such mode; showing the normal logo");
	return BOOTLOGO_MODE_NORMAL;
}

static int do_start(struct cmd_tbl *command, int flag, int argc, char *const argv[])
{
	struct bootlogo_sequence *sequence = &splash.sequence;
	struct bootlogo_storage *storage = &splash.storage;
	struct bootlogo_plan plan;
	int err;

	if (argc < 3)
		return CMD_RET_USAGE;
	if (!open_display(sequence))
		return CMD_RET_FAILURE;
	/* A script may start again in another mode, as when a key is pressed for recovery. */
	bootlogo_sequence_finish(sequence);
	splash.mode = mode_named(argc > 3 ? argv[3] : "normal");
	splash.has_mode_logo = false;
	storage->number = part_get_info_by_dev_and_name_or_num(argv[1], argv[2], &storage->device,
							       &storage->partition, true);
	if (storage->number < 0)
		storage->device = NULL;

	sequence->placement = bootlogo_placement_from_env();
	plan = bootlogo_mode_plan(splash.mode);
	err = bootlogo_sequence_start(sequence, &plan);
	splash.started = err != BOOTLOGO_ERR_SURFACE && err != BOOTLOGO_ERR_OVERLAP;
	if (plan.first_logo != BOOTLOGO_LOGO_FIRST && (err || !splash.has_mode_logo))
		bootlogo_sequence_text(sequence, bootlogo_mode_name(splash.mode));
	if (err == BOOTLOGO_ERR_NO_LOGO && !storage->device) {
		bootlogo_complain(argv[2], "no such partition");
		return CMD_RET_FAILURE;
	}
	return report(err);
}

static int do_next(struct cmd_tbl *command, int flag, int argc, char *const argv[])
{
	int err = bootlogo_sequence_next(&splash.sequence);

	return err == BOOTLOGO_ERR_NO_LOGO ? CMD_RET_FAILURE : report(err);
}

static int do_show(struct cmd_tbl *command, int flag, int argc, char *const argv[])
{
	if (argc < 2)
		return CMD_RET_USAGE;
	splash.wanted = argv[1];
	return report(bootlogo_sequence_show(&splash.sequence, BOOTLOGO_LOGO_BOARD));
}

static int do_text(struct cmd_tbl *command, int flag, int argc, char *const argv[])
{
	char line[CONFIG_SYS_CBSIZE] = "";
	int i;

	for (i = 1; i < argc; i++) {
		strlcat(line, i > 1 ? " " : "", sizeof(line));
		strlcat(line, argv[i], sizeof(line));
	}
	return report(bootlogo_sequence_text(&splash.sequence, line));
}

static int do_progress(struct cmd_tbl *command, int flag, int argc, char *const argv[])
{
	ulong percent;

	if (argc < 2)
		return CMD_RET_USAGE;
	if (strlen(argv[1]) > 3 || strict_strtoul(argv[1], 10, &percent) || percent > 100) {
		bootlogo_complain(argv[1], "progress is a number from 0 to 100");
		return CMD_RET_FAILURE;
	}
	return report(bootlogo_sequence_progress(&splash.sequence, percent));
}

/* Finishing twice is no fault: a script may do it before bootm does, or bootm may be retried. */
static int finish(void)
{
	int err = bootlogo_sequence_finish(&splash.sequence);

	return report(err == BOOTLOGO_ERR_ORDER && splash.started ? 0 : err);
}

static int do_finish(struct cmd_tbl *command, int flag, int argc, char *const argv[])
{
	int result = finish();

	if (splash.started && bootlogo_describe_in_bootargs(&splash.sequence, splash.mode)) {
		bootlogo_complain("bootargs", "cannot add the framebuffer");
		return CMD_RET_FAILURE;
	}
	return result;
}

/* Runs in bootm, bootz, booti and bootefi. An error from here would stop the boot. */
static int hand_over(void *context, struct event *event)
{
	void *fdt = event->data.ft_fixup.tree.fdt;
	int err;

	if (!splash.started)
		return 0;
	finish();
	err = bootlogo_reserve_frame(fdt, &splash.sequence.screen);
	if (!err && !bootlogo_find_argument(env_get("bootargs") ?: "", "splashfb.base"))
		err = bootlogo_describe_in_fdt(fdt, &splash.sequence, splash.mode);
	if (err)
		bootlogo_complain("cannot add the framebuffer to the device tree",
				  fdt_strerror(err));
	return 0;
}
EVENT_SPY(EVT_FT_FIXUP, hand_over);

static const char help[] __maybe_unused =
	"start <interface> <dev[:part|#name]> [mode]\n"
	"    - show the first logo; modes: normal recovery fastboot charger alarm watchdog panic\n"
	"bootlogo next - flip to the second logo, or fail quietly if there is none\n"
	"bootlogo show <file> - flip to another picture of the partition\n"
	"bootlogo text [word...] - draw a line of text\n"
	"bootlogo progress <percent> - draw a progress bar\n"
	"bootlogo finish - hand over through bootargs, in place of a device tree node";

U_BOOT_CMD_WITH_SUBCMDS(bootlogo, "show boot logos", help,
			U_BOOT_SUBCMD_MKENT(start, 4, 0, do_start),
			U_BOOT_SUBCMD_MKENT(next, 1, 0, do_next),
			U_BOOT_SUBCMD_MKENT(show, 2, 0, do_show),
			U_BOOT_SUBCMD_MKENT(text, CONFIG_SYS_MAXARGS, 0, do_text),
			U_BOOT_SUBCMD_MKENT(progress, 2, 0, do_progress),
			U_BOOT_SUBCMD_MKENT(finish, 1, 0, do_finish));
