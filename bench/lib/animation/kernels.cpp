#include <fmt/core.h>

#include <cstring>

#include "animation/draw/row_kernels.hpp"
#include "bench/lib/animation/rows.hpp"
#include "bench/support/report.hpp"
#include "support/pictures.hpp"

namespace triptych::bench {

void report_kernels() {
  static constexpr Size kFrame{1920, 1080};
  constexpr int kRounds = 200;
  Image source = test::noise(kFrame, 1);
  for (Pixel& pixel : source.pixels())
    pixel ^= pixel << 24;  // every alpha, so that no shortcut applies
  Image target(kFrame);

  const RowKernels& kernels = row_kernels();
  const auto row = [&](std::string_view work, const auto& on_row) {
    const auto ours = [&] {
      for (int y = 0; y < kFrame.height; ++y)
        on_row(target.row(y).data(), source.row(y).data(), kFrame.width);
    };
    const auto copy = [&] {
      std::memcpy(target.pixels().data(), source.pixels().data(), source.pixels().size_bytes());
    };
    report(fmt::format("player, {}, 1920x1080: {}", kernels.name, work), "memcpy",
           race(ours, copy, kRounds), at_most(1.5));
  };
  for (const std::uint32_t format : {BOOTLOGO_XBGR8888, BOOTLOGO_RGB888, BOOTLOGO_RGB565})
    row(fmt::format("convert to {}", bootlogo_format_name(format)),
        [&](Pixel* out, const Pixel* in, int count) { kernels.convert(out, in, count, format); });
  row("blend over a colour",
      [&](Pixel* out, const Pixel* in, int count) { kernels.flatten(out, in, count, 0x204060); });
  row("blend over a picture", kernels.overlay);
  row("fade", [&](Pixel* out, const Pixel*, int count) { kernels.fade(out, count, 0x204060, 99); });
}

}  // namespace triptych::bench
