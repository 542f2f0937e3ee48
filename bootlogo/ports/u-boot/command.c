// SPDX-License-Identifier: MIT
/* The bootlogo command. */
#include "port.h"

#include <command.h>

static struct bootlogo_splash *const splash = &bootlogo_splash;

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
	u32 mode;
	int err;

	if (argc < 3)
		return CMD_RET_USAGE;
	if (!bootlogo_open_display())
		return CMD_RET_FAILURE;
	mode = mode_named(argc > 3 ? argv[3] : "normal");
	bootlogo_storage_open(&splash->storage, argv[1], argv[2]);
	err = bootlogo_start(mode);
	if (err == BOOTLOGO_ERR_NO_LOGO && !splash->storage.device) {
		bootlogo_complain(argv[2], "no such partition");
		return CMD_RET_FAILURE;
	}
	return bootlogo_report(err);
}

static int do_next(struct cmd_tbl *command, int flag, int argc, char *const argv[])
{
	int err = bootlogo_sequence_next(&splash->sequence);

	return err == BOOTLOGO_ERR_NO_LOGO ? CMD_RET_FAILURE : bootlogo_report(err);
}

static int do_show(struct cmd_tbl *command, int flag, int argc, char *const argv[])
{
	if (argc < 2)
		return CMD_RET_USAGE;
	splash->wanted = argv[1];
	return bootlogo_report(bootlogo_sequence_show(&splash->sequence, BOOTLOGO_LOGO_BOARD));
}

static int do_text(struct cmd_tbl *command, int flag, int argc, char *const argv[])
{
	char line[CONFIG_SYS_CBSIZE] = "";
	int i;

	for (i = 1; i < argc; i++) {
		strlcat(line, i > 1 ? " " : "", sizeof(line));
		strlcat(line, argv[i], sizeof(line));
	}
	return bootlogo_report(bootlogo_sequence_text(&splash->sequence, line));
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
	return bootlogo_report(bootlogo_sequence_progress(&splash->sequence, percent));
}

static int do_finish(struct cmd_tbl *command, int flag, int argc, char *const argv[])
{
	int result = bootlogo_report(bootlogo_finish());

	if (splash->started && bootlogo_describe_in_bootargs()) {
		bootlogo_complain("bootargs", "cannot add the framebuffer");
		return CMD_RET_FAILURE;
	}
	return result;
}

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
