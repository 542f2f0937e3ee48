// SPDX-License-Identifier: MIT
/* Shows a logo with no script, from the variables of U-Boot's own splash screen. */
#include "port.h"

#include <asm/unaligned.h>
#include <env.h>
#include <mapmem.h>
#include <splash.h>
#include <usb.h>

static struct bootlogo_splash *const splash = &bootlogo_splash;

/* A board may have places of its own, such as in NAND. U-Boot's loader does not tell the size. */
static int read_as_board_does(struct bootlogo_area *file)
{
	const char *address = env_get("splashimage");
	size_t room = file->size;
	const u8 *data;

	if (!IS_ENABLED(CONFIG_SPLASH_SOURCE) || !address || splash_screen_prepare())
		return BOOTLOGO_ERR_NO_LOGO;
	strcpy(splash->storage.name, "splashimage");
	data = map_sysmem(hextoul(address, NULL), 0);
	if (!memcmp(data, "BM", 2)) {
		*file = (struct bootlogo_area){ (void *)data, get_unaligned_le32(data + 2) };
		return 0;
	}
	file->size = room / 2;
	memcpy(file->base, data, file->size);
	return bootlogo_storage_unpack(&splash->storage, file, room);
}

/* splashsource is an interface, and then _fs or _raw. The partition itself tells those apart. */
static int read_from_partition(struct bootlogo_area *file)
{
	const char *name = env_get("splashfile");
	char interface[16];
	int err;

	strlcpy(interface, env_get("splashsource") ?: "mmc_fs", sizeof(interface));
	interface[strcspn(interface, "_")] = '\0';
	if (IS_ENABLED(CONFIG_USB_STORAGE) && !strcmp(interface, "usb"))
		usb_init();
	bootlogo_storage_open(&splash->storage, interface, env_get("splashdevpart") ?: "0:1");
	err = bootlogo_storage_read(&splash->storage, name ?: "splash", file);
	if (err == BOOTLOGO_ERR_NO_LOGO && !name)
		err = bootlogo_storage_read(&splash->storage, "logo", file);
	return err;
}

int bootlogo_autostart(void)
{
	struct bootlogo_area file;
	int err;

	if (!env_get_yesno("bootlogo_auto") || !bootlogo_allocate_staging())
		return 0;
	/* The file first, since a display that has started shows a blank screen meanwhile. */
	file = splash->sequence.staging;
	err = read_as_board_does(&file);
	if (err == BOOTLOGO_ERR_NO_LOGO)
		err = read_from_partition(&file);
	if (!err && !bootlogo_open_display())
		return 0;
	if (!err) {
		splash->first_logo = file;
		err = bootlogo_start(BOOTLOGO_MODE_NORMAL);
	}
	if (bootlogo_report(err))
		bootlogo_show_console();
	return !err;
}
