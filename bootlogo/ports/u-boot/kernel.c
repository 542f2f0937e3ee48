// SPDX-License-Identifier: MIT
/* Tells the kernel about the framebuffer that it inherits. */
#include "port.h"

#include <bootlogo/handover.h>
#include <env.h>
#include <fdt_support.h>
#include <fdtdec.h>
#include <image.h>
#include <malloc.h>
#include <mapmem.h>

#define ROOM_FOR_ARGUMENTS 320
#define COMPATIBLE "simple-framebuffer"

static const struct bootlogo_splash *const splash = &bootlogo_splash;
static const struct bootlogo_surface *const screen = &bootlogo_splash.sequence.screen;

static ulong frame_address(void)
{
	return map_to_sysmem(splash->copy ?: screen->base);
}

/* A copy of @line with the placement and the mode added, for the caller to free. Or NULL. */
static char *extended(const char *line, bool with_framebuffer)
{
	size_t size = (line ? strlen(line) : 0) + ROOM_FOR_ARGUMENTS;
	char *copy = malloc(size);

	if (!copy)
		return NULL;
	strcpy(copy, line ? line : "");
	if (bootlogo_pass_mode(copy, size, splash->mode) ||
	    bootlogo_pass_placement(copy, size, &splash->sequence.placement) ||
	    (with_framebuffer && bootlogo_pass_framebuffer(copy, size, screen, frame_address()))) {
		free(copy);
		return NULL;
	}
	return copy;
}

static int extend_bootargs(bool with_framebuffer)
{
	char *line = extended(env_get("bootargs"), with_framebuffer);
	int err = line ? env_set("bootargs", line) : -ENOMEM;

	free(line);
	return err;
}

int bootlogo_describe_in_bootargs(void)
{
	return extend_bootargs(!splash->is_sent_to_panel);
}

/* With no-map, the kernel neither allocates the frame nor maps it cached. */
static int reserve_frame(void *fdt)
{
	struct fdt_memory frame = { .start = frame_address() };

	frame.end = frame.start + bootlogo_frame_pages(screen) - 1;
	return fdtdec_add_reserved_memory(fdt, "framebuffer", &frame, NULL, 0, NULL,
					  FDTDEC_RESERVED_MEMORY_NO_MAP);
}

/* The kernel can translate the address of a node in /chosen only with these. */
static int make_bus(void *fdt, int node)
{
	int err;

	if (fdt_getprop(fdt, node, "ranges", NULL))
		return 0;
	err = fdt_setprop_u32(fdt, node, "#address-cells", fdt_address_cells(fdt, 0));
	if (!err)
		err = fdt_setprop_u32(fdt, node, "#size-cells", fdt_size_cells(fdt, 0));
	return err ? err : fdt_setprop_empty(fdt, node, "ranges");
}

/*
 * A node that the tree has ready is filled in, so that its clocks and supplies stay. Where there is
 * one for each output, the right one is the one that the board's own code has turned on.
 */
static int find_node(const void *fdt)
{
	int node = -1, last = -FDT_ERR_NOTFOUND, count = 0;

	while ((node = fdt_node_offset_by_compatible(fdt, node, COMPATIBLE)) >= 0) {
		if (fdtdec_get_is_enabled(fdt, node))
			return node;
		last = node;
		count++;
	}
	return count == 1 ? last : -FDT_ERR_NOTFOUND;
}

static int add_node(void *fdt)
{
	int chosen = fdt_path_offset(fdt, "/chosen");
	int node = make_bus(fdt, chosen) ?: fdt_add_subnode(fdt, chosen, "framebuffer");

	return node < 0 ? node : fdt_setprop_string(fdt, node, "compatible", COMPATIBLE) ?: node;
}

/* Then it has also kept the memory from the kernel, in its own way. */
static bool board_has_described_frame(const void *fdt)
{
	int node = find_node(fdt);
	const fdt32_t *reg = node < 0 ? NULL : fdt_getprop(fdt, node, "reg", NULL);

	return reg && fdtdec_get_is_enabled(fdt, node) &&
	       fdt_read_number(reg, fdt_address_cells(fdt, fdt_parent_offset(fdt, node))) ==
		       frame_address();
}

static int describe_frame(void *fdt)
{
	const char *format = bootlogo_format_name(screen->format);
	int node = find_node(fdt);

	if (!format)
		return -FDT_ERR_BADVALUE;
	if (node < 0)
		node = add_node(fdt);
	if (node < 0)
		return node;
	return fdt_setup_simplefb_node(fdt, node, frame_address(), screen->width, screen->height,
				       screen->stride, format);
}

static int extend_chosen(void *fdt)
{
	int chosen = fdt_find_or_add_subnode(fdt, 0, "chosen");
	char *line;
	int err;

	if (chosen < 0)
		return chosen;
	line = extended(fdt_getprop(fdt, chosen, "bootargs", NULL), false);
	err = line ? fdt_setprop_string(fdt, chosen, "bootargs", line) : -FDT_ERR_NOSPACE;
	free(line);
	return err;
}

/* Runs in bootm, bootz, booti and bootefi. Nothing here stops the boot. */
void bootlogo_hand_over(struct bootm_headers *images, void *fdt)
{
	const char *arguments = env_get("bootargs");
	bool is_in_arguments = bootlogo_find_argument(arguments ?: "", "splashfb.base");
	int err;

	if (!splash->started)
		return;
	bootlogo_report(bootlogo_finish());
	/* bootefi names no system. It passes the variable on later, and that overrules the tree. */
	if (arguments && images->os.os == IH_OS_INVALID)
		extend_bootargs(false);
	err = extend_chosen(fdt);
	if (!err && !splash->is_sent_to_panel && !board_has_described_frame(fdt))
		err = reserve_frame(fdt);
	if (!err && !splash->is_sent_to_panel && !is_in_arguments)
		err = describe_frame(fdt);
	if (err)
		bootlogo_complain("cannot add the framebuffer to the device tree",
				  fdt_strerror(err));
}
