// SPDX-License-Identifier: MIT
/* The board layer for Arm's PL111 LCD controller, with an 800x480 TFT panel in RGB565. */
#include "board.h"

#include <asm/io.h>
#include <linux/bitops.h>
#include <linux/iopoll.h>
#include <mapmem.h>

#define REGISTER(offset) ((void __iomem *)CONFIG_BOOTLOGO_PL111_BASE + (offset))
#define LCD_TIMING0 REGISTER(0x00)
#define LCD_TIMING1 REGISTER(0x04)
#define LCD_TIMING2 REGISTER(0x08)
#define LCD_BASE REGISTER(0x10)
#define LCD_CONTROL REGISTER(0x18)
#define LCD_RAW_STATUS REGISTER(0x20)
#define LCD_CLEAR_STATUS REGISTER(0x28)

#define TIMING2_UNDIVIDED_CLOCK BIT(26)
#define CONTROL_ENABLE BIT(0)
#define CONTROL_565 (6 << 1)
#define CONTROL_TFT BIT(5)
#define CONTROL_RED_ON_TOP BIT(8)
#define CONTROL_POWER BIT(11)
#define STATUS_BASE_LATCHED BIT(2)

#define VSYNC_TIMEOUT_US 2000000

/* In pixels, or in lines. */
struct axis {
	u32 active, front_porch, sync, back_porch;
};

static const struct axis across = { 800, 40, 48, 88 };
static const struct axis down = { 480, 13, 3, 32 };

static void start_display(void)
{
	u32 control = CONTROL_ENABLE | CONTROL_565 | CONTROL_TFT | CONTROL_RED_ON_TOP;

	writel((across.back_porch - 1) << 24 | (across.front_porch - 1) << 16 |
		       (across.sync - 1) << 8 | (across.active / 16 - 1) << 2,
	       LCD_TIMING0);
	writel(down.back_porch << 24 | down.front_porch << 16 | (down.sync - 1) << 10 |
		       (down.active - 1),
	       LCD_TIMING1);
	writel(TIMING2_UNDIVIDED_CLOCK | (across.active - 1) << 16, LCD_TIMING2);
	/* A panel wants its signals before its power. */
	writel(control, LCD_CONTROL);
	writel(control | CONTROL_POWER, LCD_CONTROL);
}

static int set_base(void *screen, void *base)
{
	writel(map_to_sysmem(base), LCD_BASE);
	if (!(readl(LCD_CONTROL) & CONTROL_ENABLE))
		start_display();
	return 0;
}

/* The controller takes up a new base between frames, and says so. */
static int wait_vsync(void *screen)
{
	u32 status;

	writel(STATUS_BASE_LATCHED, LCD_CLEAR_STATUS);
	return readl_poll_timeout(LCD_RAW_STATUS, status, status & STATUS_BASE_LATCHED,
				  VSYNC_TIMEOUT_US);
}

int bootlogo_board_init(struct bootlogo_surface *screen, struct bootlogo_board *hooks)
{
	screen->width = across.active;
	screen->height = down.active;
	screen->stride = across.active * 2;
	screen->format = BOOTLOGO_RGB565;
	hooks->set_base = set_base;
	hooks->wait_vsync = wait_vsync;
	return 0;
}
