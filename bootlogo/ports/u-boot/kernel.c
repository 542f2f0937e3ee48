// SPDX-License-Identifier: MIT
/* Tells the kernel about the framebuffer that it inherits. */
#include <common.h>
#include <bootlogo/handover.h>
#include <env.h>
#include <fdt_support.h>
#include <fdtdec.h>
#include <malloc.h>
#include <mapmem.h>

#include "port.h"

#define ROOM_FOR_ARGUMENTS 320

/* A copy of @line with the placement and the mode added, for the caller to free. Or NULL. */
static char *extended(const char *line, const struct bootlogo_sequence *sequence, u32 mode,
		      bool with_framebuffer)
{
	const struct bootlogo_surface *screen = &sequence->screen;
	size_t size = (line ? strlen(line) : 0) + ROOM_FOR_ARGUMENTS;
	char *copy = malloc(size);

	if (!copy)
		return NULL;
	strcpy(copy, line ? line : "");
	if (bootlogo_pass_mode(copy, size, mode) ||
	    bootlogo_pass_placement(copy, size, &sequence->placement) ||
	    (with_framebuffer &&
	     bootlogo_pass_framebuffer(copy, size, screen, map_to_sysmem(screen->base)))) {
		free(copy);
		return NULL;
	}
	return copy;
}

int bootlogo_describe_in_bootargs(const struct bootlogo_sequence *sequence, u32 mode)
{
	char *line = extended(env_get("bootargs"), sequence, mode, true);
	int err = line ? env_set("bootargs", line) : -ENOMEM;

	free(line);
	return err;
}

/* With no-map, the kernel neither allocates the frame nor maps it cached. */
int bootlogo_reserve_frame(void *fdt, const struct bootlogo_surface *screen)
{
	struct fdt_memory frame = { .start = map_to_sysmem(screen->base) };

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

/* A node that the board's tree has ready is filled in, so that its clocks and supplies stay. */
static int add_framebuffer(void *fdt, int chosen, const struct bootlogo_surface *screen)
{
	const char *format = bootlogo_format_name(screen->format);
	int node = fdt_node_offset_by_compatible(fdt, -1, "simple-framebuffer");
	int err;

	if (!format)
		return -FDT_ERR_BADVALUE;
	if (node < 0) {
		err = make_bus(fdt, chosen);
		node = err ? err : fdt_add_subnode(fdt, chosen, "framebuffer");
		if (node < 0)
			return node;
		err = fdt_setprop_string(fdt, node, "compatible", "simple-framebuffer");
		if (err)
			return err;
	}
	return fdt_setup_simplefb_node(fdt, node, map_to_sysmem(screen->base), screen->width,
				       screen->height, screen->stride, format);
}

int bootlogo_describe_in_fdt(void *fdt, const struct bootlogo_sequence *sequence, u32 mode)
{
	int chosen = fdt_find_or_add_subnode(fdt, 0, "chosen");
	char *line;
	int err;

	if (chosen < 0)
		return chosen;
	line = extended(fdt_getprop(fdt, chosen, "bootargs", NULL), sequence, mode, false);
	err = line ? fdt_setprop_string(fdt, chosen, "bootargs", line) : -FDT_ERR_NOSPACE;
	free(line);
	return err ? err : add_framebuffer(fdt, chosen, &sequence->screen);
}
