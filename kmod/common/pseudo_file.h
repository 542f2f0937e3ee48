/* SPDX-License-Identifier: MIT */
/* Files that the kernel itself serves, whether or not init has mounted them yet. */
#ifndef KMOD_PSEUDO_FILE_H
#define KMOD_PSEUDO_FILE_H

char *pseudo_file_read(const char *filesystem, const char *path);
int pseudo_file_write(const char *filesystem, const char *path, const char *text);

#endif
