// SPDX-License-Identifier: MIT
/* fbcon exports nothing, so it is asked in the ways that userspace asks it. */
#define pr_fmt(fmt) KBUILD_MODNAME ": " fmt

#include <linux/fb.h>
#include <linux/file.h>
#include <linux/fs.h>
#include <linux/kthread.h>
#include <linux/mman.h>
#include <linux/pid_namespace.h>
#include <linux/sched/mm.h>
#include <linux/uaccess.h>

#include "fbcon.h"
#include "pseudo_file.h"

static int map_console(struct file *device, unsigned int node)
{
	/* The first mapping binds fbcon to every console. */
	const struct fb_con2fbmap map = { .console = 1, .framebuffer = node };
	unsigned long page;
	int err = -EFAULT;

	page = vm_mmap(NULL, 0, PAGE_SIZE, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, 0);
	if (IS_ERR_VALUE(page))
		return page;
	if (!copy_to_user((void __user *)page, &map, sizeof(map)))
		err = device->f_op->unlocked_ioctl(device, FBIOPUT_CON2FBMAP, page);
	vm_munmap(page, PAGE_SIZE);
	return err;
}

/* The ioctl reads its argument from user memory, which a worker lacks: borrow a page of init's. */
static int map_console_from_worker(struct file *device, unsigned int node)
{
	struct mm_struct *mm;
	int err;

	rcu_read_lock();
	mm = get_task_mm(init_pid_ns.child_reaper);
	rcu_read_unlock();
	if (!mm)
		return -ESRCH;

	kthread_use_mm(mm);
	err = map_console(device, node);
	kthread_unuse_mm(mm);
	mmput(mm);
	return err;
}

/* Undoes fbcon=map:9, for which FBIOPUT_CON2FBMAP is the only way. Call it from a worker. */
void fblogo_fbcon_bind(unsigned int node)
{
	struct file *device;
	char name[16];
	int err;

	snprintf(name, sizeof(name), "fb%u", node);
	device = pseudo_file_open("devtmpfs", name, O_RDWR);
	err = PTR_ERR_OR_ZERO(device);
	if (!err) {
		err = map_console_from_worker(device, node);
		/* An open framebuffer pins its driver, so do not leave closing it for later. */
		__fput_sync(device);
	}
	if (err)
		pr_warn_once("cannot put the console on %s: error %d\n", name, err);
}

/* Turns the text of the console in front. */
void fblogo_fbcon_rotate(u32 degrees)
{
	const char turns[] = { '0' + degrees / 90, '\0' };
	char *now = pseudo_file_read("sysfs", "class/graphics/fbcon/rotate");

	if (now && *now != *turns)
		pseudo_file_write("sysfs", "class/graphics/fbcon/rotate", turns);
	kfree(now);
}
