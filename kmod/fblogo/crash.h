/* SPDX-License-Identifier: MIT */
#ifndef FBLOGO_CRASH_H
#define FBLOGO_CRASH_H

void fblogo_crash_init(void);
void fblogo_crash_exit(void);

#endif
