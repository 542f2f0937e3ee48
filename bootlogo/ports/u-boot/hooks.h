/* SPDX-License-Identifier: MIT */
/* What U-Boot's own code calls. add-to-u-boot puts each call in. */
#ifndef BOOTLOGO_U_BOOT_HOOKS_H
#define BOOTLOGO_U_BOOT_HOOKS_H

struct bootm_headers;

#if CONFIG_IS_ENABLED(CMD_BOOTLOGO) && CONFIG_IS_ENABLED(VIDEO)
/* Before U-Boot starts its displays. Returns 1 if a logo is up, and they are to be left alone. */
int bootlogo_autostart(void);
/* Before U-Boot reads a key, since whoever is to press it must see the question. */
void bootlogo_show_console(void);
#else
#define bootlogo_autostart() 0
#define bootlogo_show_console()
#endif

#if CONFIG_IS_ENABLED(CMD_BOOTLOGO)
/* On the kernel's device tree, after the board's own changes. */
void bootlogo_hand_over(struct bootm_headers *images, void *fdt);
#else
#define bootlogo_hand_over(images, fdt)
#endif

#endif
