/* SPDX-License-Identifier: MIT */
/* The logo that shows when no file does. Kbuild names the BMP. */

	.section .rodata
	.global fblogo_builtin, fblogo_builtin_end
fblogo_builtin:
	.incbin FBLOGO_BUILTIN
fblogo_builtin_end:
