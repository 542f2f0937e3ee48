// SPDX-License-Identifier: MIT
/* Boot modes: their names, and what each one shows. */
#include <bootlogo/sequence.h>

#define CHARGER_BACKLIGHT (BOOTLOGO_BACKLIGHT_FULL / 4) /* the battery may be flat */

/* Nobody is watching a boot that an alarm or a crash began, so it must not light up a room. */
static const struct {
	char name[9];
	uint8_t first_logo;
	uint8_t second_logo;
	uint8_t backlight;
} modes[] = {
	{ "normal", BOOTLOGO_LOGO_FIRST, BOOTLOGO_LOGO_SECOND, BOOTLOGO_BACKLIGHT_FULL },
	{ "recovery", BOOTLOGO_LOGO_RECOVERY, BOOTLOGO_LOGO_RECOVERY, BOOTLOGO_BACKLIGHT_FULL },
	{ "fastboot", BOOTLOGO_LOGO_FASTBOOT, BOOTLOGO_LOGO_FASTBOOT, BOOTLOGO_BACKLIGHT_FULL },
	{ "charger", BOOTLOGO_LOGO_CHARGER, BOOTLOGO_LOGO_CHARGER, CHARGER_BACKLIGHT },
	{ "alarm", 0, 0, 0 },
	{ "watchdog", 0, 0, 0 },
	{ "panic", 0, 0, 0 },
};

#define MODE_COUNT (sizeof(modes) / sizeof(modes[0]))

const char *bootlogo_mode_name(uint32_t mode)
{
	return mode < MODE_COUNT ? modes[mode].name : NULL;
}

int bootlogo_mode_from_name(const char *name)
{
	uint32_t mode, i;

	for (mode = 0; name && mode < MODE_COUNT; mode++)
		for (i = 0; name[i] == modes[mode].name[i]; i++)
			if (!name[i])
				return (int)mode;
	return -1;
}

struct bootlogo_plan bootlogo_mode_plan(uint32_t mode)
{
	struct bootlogo_plan plan;

	if (mode >= MODE_COUNT)
		mode = BOOTLOGO_MODE_NORMAL;
	plan.first_logo = modes[mode].first_logo;
	plan.second_logo = modes[mode].second_logo;
	plan.backlight = modes[mode].backlight;
	return plan;
}
