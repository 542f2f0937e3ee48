// SPDX-License-Identifier: MIT
#include "util.h"

uint32_t bootlogo_field(const uint8_t *header, size_t offset)
{
	return bl_load32(header + offset);
}

uint32_t bootlogo_divide(uint32_t dividend, uint32_t divisor)
{
	uint32_t quotient = 0;
	int bit;

	for (bit = 31; bit >= 0; bit--) {
		if (dividend >> bit >= divisor) {
			dividend -= divisor << bit;
			quotient |= 1u << bit;
		}
	}
	return quotient;
}

bool bootlogo_has_magic(const void *data, size_t size, size_t offset, const char *magic)
{
	const uint8_t *bytes = data;

	for (; *magic; magic++, offset++)
		if (offset >= size || bytes[offset] != (uint8_t)*magic)
			return false;
	return true;
}
