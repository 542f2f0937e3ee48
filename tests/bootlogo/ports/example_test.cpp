// Runs the example in docs/two-logos.md.

#include <gtest/gtest.h>

#include <algorithm>

#include "example/board.h"
#include "support/pictures.hpp"

namespace {

const std::uint16_t* example_base = nullptr;
std::uint32_t example_light = 0;
/// The centre pixel of the lit screen, as the kernel is loaded and as it starts.
std::vector<std::uint16_t> example_sights;

void look_at_example() {
  example_sights.push_back(example_light != 0 ? example_base[240 * 800 + 400] : 0);
}

TEST(Example, ShowsBothLogosAndLeavesTheSecondInTheKernelsBuffer) {
  boot(BOOTLOGO_MODE_NORMAL);
  EXPECT_EQ(example_sights, (std::vector<std::uint16_t>{0xf800, 0x001f}));
  EXPECT_EQ(example_base, FIRST_BUFFER);
}

}  // namespace

std::uint16_t board_memory[3][800 * 480];

int board_read_logo(void*, std::uint32_t logo, bootlogo_area* file) {
  const triptych::Image square({8, 8}, logo == BOOTLOGO_LOGO_FIRST ? 0xffff0000 : 0xff0000ff);
  const triptych::Bytes bmp = triptych::test::bmp_file(square);
  std::ranges::copy(bmp, static_cast<std::uint8_t*>(file->base));
  file->size = bmp.size();
  return 0;
}
int board_clean_cache(void*, void*, std::size_t) { return 0; }
int lcd_set_base(void*, void* base) {
  example_base = static_cast<const std::uint16_t*>(base);
  return 0;
}
int lcd_wait_vsync(void*) { return 0; }
int lcd_backlight(void*, std::uint32_t level) {
  example_light = level;
  return 0;
}
void board_log(const char* line) { ADD_FAILURE() << line; }
void board_load_kernel() { look_at_example(); }
void board_start_kernel() { look_at_example(); }
