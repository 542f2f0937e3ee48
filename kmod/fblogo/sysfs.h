/* SPDX-License-Identifier: MIT */
#ifndef FBLOGO_SYSFS_H
#define FBLOGO_SYSFS_H

int fblogo_sysfs_init(void);
void fblogo_sysfs_exit(void);

#endif
