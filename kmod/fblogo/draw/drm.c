// SPDX-License-Identifier: MIT
#include <drm/drm_device.h>
#include <drm/drm_fb_helper.h>
#include <drm/drm_file.h>

#include "draw/drm.h"

static int is_card_of(struct device *child, void *helper)
{
	const struct drm_minor *minor = dev_get_drvdata(child);

	return child->type && child->type->name && !strcmp(child->type->name, "drm_minor") &&
	       minor && minor->dev->fb_helper == helper;
}

/* Names do not tell: they get cut short, and some drivers call an fbdev of their own "drmfb". */
static struct drm_fb_helper *helper_of(const struct fb_info *info)
{
	if (info->par && info->device && device_for_each_child(info->device, info->par, is_card_of))
		return info->par;
	return NULL;
}

bool fblogo_is_drm(const struct fb_info *info)
{
	return helper_of(info);
}

/* Waits until what was drawn has left the shadow buffer. */
void fblogo_drm_finish_damage(const struct fb_info *info)
{
	struct drm_fb_helper *helper = helper_of(info);

	if (helper)
		flush_work(&helper->damage_work);
}

/* Whether a program is in charge of the display. */
bool fblogo_drm_has_master(const struct fb_info *info)
{
	struct drm_fb_helper *helper = helper_of(info);

	return helper && READ_ONCE(helper->dev->master);
}
