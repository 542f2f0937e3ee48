// SPDX-License-Identifier: MIT
#include <linux/fb.h>
#include <linux/module.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "boot_param.h"
#include "settings.h"

struct fblogo_settings fblogo_settings = { .follow_panel = true };

static struct bootlogo_placement *const placement = &fblogo_settings.placement;
static char file[256];
static struct kparam_string file_string = { sizeof(file), file };
static struct fblogo_size file_size;
static char position[32] = "m,m";
static int fbcon_turns = -1;

static int set_size(const char *text, const struct kernel_param *kp)
{
	struct fblogo_size size;
	int end = 0;

	if (sscanf(text, "%5ux%5u%n", &size.width, &size.height, &end) != 2 ||
	    *skip_spaces(text + end) || !size.width != !size.height ||
	    max(size.width, size.height) > BOOTLOGO_MAX_SIDE)
		return -EINVAL;
	file_size = size;
	return 0;
}

static int get_size(char *buffer, const struct kernel_param *kp)
{
	return sysfs_emit(buffer, "%ux%u\n", file_size.width, file_size.height);
}

static const char *const layouts[] = { [false] = "center", [true] = "cpus" };

static int set_layout(const char *text, const struct kernel_param *kp)
{
	int layout = sysfs_match_string(layouts, text);

	if (layout < 0)
		return layout;
	fblogo_settings.per_cpu = layout;
	return 0;
}

static int get_layout(char *buffer, const struct kernel_param *kp)
{
	return sysfs_emit(buffer, "%s\n", layouts[fblogo_settings.per_cpu]);
}

static int set_pos(const char *text, const struct kernel_param *kp)
{
	if (strlen(text) >= sizeof(position) || bootlogo_parse_position(placement, text))
		return -EINVAL;
	strscpy(position, text, sizeof(position));
	return 0;
}

static int get_pos(char *buffer, const struct kernel_param *kp)
{
	return sysfs_emit(buffer, "%s\n", position);
}

static int set_rotate(const char *text, const struct kernel_param *kp)
{
	u32 degrees;

	if (kstrtou32(text, 10, &degrees) || degrees % 90 || degrees > 270)
		return -EINVAL;
	placement->rotation = degrees;
	fblogo_settings.follow_panel = false;
	return 0;
}

static int get_rotate(char *buffer, const struct kernel_param *kp)
{
	return sysfs_emit(buffer, "%u\n", placement->rotation);
}

static int set_background(const char *text, const struct kernel_param *kp)
{
	u32 rgb;

	if (kstrtou32(text + (*text == '#'), 16, &rgb) || rgb > 0xffffff)
		return -EINVAL;
	placement->background = rgb;
	return 0;
}

static int get_background(char *buffer, const struct kernel_param *kp)
{
	return sysfs_emit(buffer, "%06x\n", placement->background);
}

static const struct kernel_param_ops size_ops = { .set = set_size, .get = get_size };
static const struct kernel_param_ops layout_ops = { .set = set_layout, .get = get_layout };
static const struct kernel_param_ops pos_ops = { .set = set_pos, .get = get_pos };
static const struct kernel_param_ops rotate_ops = { .set = set_rotate, .get = get_rotate };
static const struct kernel_param_ops background_ops = {
	.set = set_background,
	.get = get_background,
};

boot_param_writable(file, &param_ops_string, &file_string, .optional = true);
MODULE_PARM_DESC(file, "BMP or 565RLE file, in the firmware path or absolute (default: built in)");
boot_param_writable(size, &size_ops, .optional = true);
MODULE_PARM_DESC(size, "WxH of a 565RLE file (default: the upright screen's)");
boot_param(layout, &layout_ops, .optional = true);
MODULE_PARM_DESC(layout, "center: a splash (default); cpus: one logo a CPU, above the console");
boot_param(pos, &pos_ops, .optional = true);
MODULE_PARM_DESC(pos, "X,Y in pixels; m centres, and -1 is the far edge (default: m,m)");
boot_param(rotate, &rotate_ops, .optional = true);
MODULE_PARM_DESC(rotate, "0, 90, 180 or 270 degrees clockwise (default: as fbcon=rotate:)");
boot_param(background, &background_ops, .optional = true);
MODULE_PARM_DESC(background, "RRGGBB (default: 000000)");
boot_param(nologo, &param_ops_bool, &fblogo_settings.nologo, .optional = true);
MODULE_PARM_DESC(nologo, "Show no logo, and leave the console alone");

module_param_named(follows_panel, fblogo_settings.follow_panel, bool, 0444);
MODULE_PARM_DESC(follows_panel, "Reads Y while no rotation is set, and each panel has its own");

/* The settings, turned for this framebuffer. */
struct bootlogo_placement fblogo_placement_on(const struct fb_info *info)
{
	struct bootlogo_placement own = *placement;
	int turns = info->fbcon_rotate_hint;

	if (fblogo_settings.follow_panel)
		own.rotation = turns >= FB_ROTATE_UR && turns <= FB_ROTATE_CCW ? turns * 90 : 0;
	return own;
}

static void note_fbcon_options(const char *options)
{
	while (options) {
		if (str_has_prefix(options, "map:"))
			fblogo_settings.fbcon_mapped = true;
		if (str_has_prefix(options, "rotate:")) {
			char turns = options[strlen("rotate:")];

			fbcon_turns = turns >= '0' && turns <= '3' ? turns - '0' : 0;
		}
		options = strchr(options, ',');
		options += !!options;
	}
}

static void note_kernel_word(const char *name, const char *value)
{
	bool is_set;

	if (!strcmp(name, "fbcon"))
		note_fbcon_options(value);
	else if (!strcmp(name, "logo.nologo") && !kstrtobool(value ?: "1", &is_set))
		fblogo_settings.nologo |= is_set;
}

void fblogo_settings_init(void)
{
	boot_params_apply(note_kernel_word);
	if (fblogo_settings.follow_panel && fbcon_turns >= 0) {
		placement->rotation = fbcon_turns * 90;
		fblogo_settings.follow_panel = false;
	}
}

/* Root may change file= and size= at any time. Returns a copy of the name to kfree(), or NULL. */
char *fblogo_settings_file(struct fblogo_size *size)
{
	char *name;

	kernel_param_lock(THIS_MODULE);
	name = kstrndup(file, strcspn(file, "\n"), GFP_KERNEL);
	*size = file_size;
	kernel_param_unlock(THIS_MODULE);
	return name;
}
