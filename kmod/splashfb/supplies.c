// SPDX-License-Identifier: MIT
/*
 * Keeps on what a simple-framebuffer node names, until the native driver takes over. One that
 * cannot be had costs only a log line, since the picture matters more.
 */
#include <linux/clk.h>
#include <linux/of.h>
#include <linux/pm_domain.h>
#include <linux/regulator/consumer.h>

#include "splashfb.h"

#define SUPPLY_SUFFIX "-supply"

static void release_clock(void *clock)
{
	clk_disable_unprepare(clock);
	clk_put(clock);
}

static int hold_clock(struct device *dev, int index)
{
	struct clk *clock = of_clk_get(dev->of_node, index);
	int err = PTR_ERR_OR_ZERO(clock);

	if (err)
		return err;
	err = clk_prepare_enable(clock);
	if (!err)
		return devm_add_action_or_reset(dev, release_clock, clock);
	clk_put(clock);
	return err;
}

static void release_domain(void *member)
{
	dev_pm_domain_detach(member, true);
}

static void unlink_domain(void *link)
{
	device_link_del(link);
}

static int hold_domain(struct device *dev, int index)
{
	struct device *member = dev_pm_domain_attach_by_id(dev, index);
	struct device_link *link;
	int err;

	if (IS_ERR_OR_NULL(member))
		return member ? PTR_ERR(member) : -ENODEV;
	err = devm_add_action_or_reset(dev, release_domain, member);
	if (err)
		return err;
	link = device_link_add(dev, member,
			       DL_FLAG_STATELESS | DL_FLAG_PM_RUNTIME | DL_FLAG_RPM_ACTIVE);
	return link ? devm_add_action_or_reset(dev, unlink_domain, link) : -EINVAL;
}

static int hold_regulator(struct device *dev, const char *property)
{
	char name[64];

	strscpy(name, property, min(sizeof(name), strlen(property) - strlen(SUPPLY_SUFFIX) + 1));
	return devm_regulator_get_enable_optional(dev, name);
}

static bool names_a_supply(const char *property)
{
	const char *suffix = strrchr(property, '-');

	return suffix && suffix != property && !strcmp(suffix, SUPPLY_SUFFIX);
}

/* Returns 1 if it is held. */
static int counted(struct device *dev, const char *property, int err)
{
	if (err)
		dev_warn(dev, "cannot hold one of its %s (error %d); the screen may go dark\n",
			 property, err);
	return !err;
}

void splashfb_hold_supplies(struct device *dev)
{
	struct device_node *node = dev->of_node;
	int clocks = 0, regulators = 0, domains = 0;
	struct property *property;
	int count, i;

	if (!IS_ENABLED(CONFIG_OF) || !node)
		return;

	count = of_count_phandle_with_args(node, "power-domains", "#power-domain-cells");
	/* The driver core has attached a single one already. */
	if (count == 1)
		domains = !!dev->pm_domain;
	for (i = 0; count > 1 && i < count; i++)
		domains += counted(dev, "power-domains", hold_domain(dev, i));

	for (property = node->properties; property; property = property->next)
		if (names_a_supply(property->name))
			regulators += counted(dev, property->name,
					      hold_regulator(dev, property->name));

	count = of_count_phandle_with_args(node, "clocks", "#clock-cells");
	for (i = 0; i < count; i++)
		clocks += counted(dev, "clocks", hold_clock(dev, i));

	if (clocks || regulators || domains)
		dev_info(dev, "holding clocks: %d, regulators: %d, power domains: %d\n", clocks,
			 regulators, domains);
}
