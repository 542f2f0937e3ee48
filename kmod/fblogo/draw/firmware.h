/* SPDX-License-Identifier: MIT */
#ifndef FBLOGO_FIRMWARE_H
#define FBLOGO_FIRMWARE_H

#include <linux/types.h>

#define FBLOGO_MAX_FILE_MIB 64

ssize_t fblogo_read_file(const char *name, void **data);

#endif
