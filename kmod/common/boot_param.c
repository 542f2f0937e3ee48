// SPDX-License-Identifier: MIT
#define pr_fmt(fmt) KBUILD_MODNAME ": " fmt

#include <linux/module.h>
#include <linux/security.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "boot_param.h"
#include "pseudo_file.h"

#define PREFIX KBUILD_MODNAME "."

static int store(const char *text, const struct kernel_param *kp)
{
	const struct boot_param *param = kp->arg;
	const struct kernel_param inner = { .name = kp->name, .arg = param->value };
	int err = -EINVAL;

	if (text || param->ops->flags & KERNEL_PARAM_OPS_FL_NOARG)
		err = param->ops->set(text, &inner);
	if (!err || !param->optional || THIS_MODULE->state == MODULE_STATE_LIVE)
		return err;
	pr_warn("%s=%.64s is not valid, and is ignored\n", kp->name, text ?: "");
	return 0;
}

static int boot_param_set(const char *text, const struct kernel_param *kp)
{
	struct boot_param *param = kp->arg;

	param->given = true;
	return store(text, kp);
}

static int boot_param_get(char *buffer, const struct kernel_param *kp)
{
	const struct boot_param *param = kp->arg;
	const struct kernel_param inner = { .name = kp->name, .arg = param->value };

	return param->ops->get(buffer, &inner);
}

const struct kernel_param_ops boot_param_ops = {
	.flags = KERNEL_PARAM_OPS_FL_NOARG,
	.set = boot_param_set,
	.get = boot_param_get,
};

static int apply(const char *name, const char *value)
{
	const struct kernel_param *kp;

	for (kp = THIS_MODULE->kp; kp < THIS_MODULE->kp + THIS_MODULE->num_kp; kp++) {
		const struct boot_param *param = kp->arg;
		int err;

		if (strcmp(kp->name, name))
			continue;
		if (kp->flags & KERNEL_PARAM_FL_HWPARAM &&
		    security_locked_down(LOCKDOWN_MODULE_PARAMETERS)) {
			pr_err("%s= is not allowed while the kernel is locked down\n", name);
			return -EPERM;
		}
		err = param->given ? 0 : store(value, kp);
		if (err)
			pr_err("%s=%.64s is not valid\n", name, value ?: "");
		return err;
	}
	return 0;
}

/**
 * boot_params_apply() - take this module's parameters from the kernel command line
 * @other_word: if not NULL, is shown each word that is not the module's
 *
 * Return: 0, or -errno for a bad value of a parameter that is not optional.
 */
int boot_params_apply(void (*other_word)(const char *name, const char *value))
{
	char *line = pseudo_file_read("proc", "cmdline");
	char *rest, *name, *value;
	int err = 0;

	if (!line) {
		pr_warn("cannot read the kernel command line\n");
		return 0;
	}

	kernel_param_lock(THIS_MODULE);
	for (rest = strim(line); *rest && !err;) {
		rest = next_arg(rest, &name, &value);
		if (!value && !strcmp(name, "--"))
			break;
		if (str_has_prefix(name, PREFIX))
			err = apply(name + strlen(PREFIX), value);
		else if (other_word)
			other_word(name, value);
	}
	kernel_param_unlock(THIS_MODULE);

	kfree(line);
	return err;
}
