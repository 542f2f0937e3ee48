/* The board that the example in docs/two-logos.md is written for. */
#ifndef TESTS_PORTS_EXAMPLE_BOARD_H
#define TESTS_PORTS_EXAMPLE_BOARD_H

#include <bootlogo/sequence.h>

#ifdef __cplusplus
extern "C" {
#endif

#define STAGING_SIZE (800 * 480 * 2)
#define FIRST_BUFFER board_memory[0]
#define SECOND_BUFFER board_memory[1]
#define STAGING_AREA board_memory[2]

extern uint16_t board_memory[3][800 * 480];

int board_read_logo(void *context, uint32_t logo, struct bootlogo_area *file);
int board_clean_cache(void *context, void *base, size_t size);
int lcd_set_base(void *context, void *base);
int lcd_wait_vsync(void *context);
int lcd_backlight(void *context, uint32_t level);
void board_log(const char *line);
void board_load_kernel(void);
void board_start_kernel(void);

void boot(uint32_t mode);

#ifdef __cplusplus
}
#endif

#endif
