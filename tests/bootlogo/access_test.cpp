// A framebuffer is slow to read, may fault on an unaligned store, and shows every write.
#include <bootlogo/status.h>

#include "bootlogo/access_log.hpp"
#include "bootlogo/drawing.hpp"

namespace triptych::test {
namespace {

template <typename Draw>
testing::AssertionResult writes_each_pixel_once(const Screen& screen, const Draw& draw) {
  const bootlogo_surface& surface = *screen.surface();
  AccessLog log(surface);
  if (const int error = draw(); error != 0)
    return testing::AssertionFailure() << bootlogo_strerror(error);
  if (log.reads != 0 || log.unaligned_writes != 0)
    return testing::AssertionFailure()
           << log.reads << " reads, " << log.unaligned_writes << " unaligned writes";
  const std::size_t row_bytes = surface.width * bootlogo_format_bytes(surface.format);
  for (std::size_t at = 0; at < log.writes.size(); ++at) {
    if (log.writes[at] != (at % surface.stride < row_bytes ? 1 : 0))
      return testing::AssertionFailure() << log.writes[at] << " writes to byte " << at;
  }
  return testing::AssertionSuccess();
}

TEST(CoreAccess, AFullScreenDrawWritesEachPixelOnceAndReadsNone) {
  int round = 0;
  for (const Sample& sample : all_samples({27, 19})) {
    const Opened file(sample);
    for (const Layout& layout : layouts()) {
      for (const std::uint32_t rotation : kRotations) {
        ++round;
        const Screen screen({31, 23}, layout, round % 5, round % 7);
        const bootlogo_placement at{
            .rotation = rotation,
            .flags = BOOTLOGO_FILL_SCREEN | (round % 3 == 0 ? BOOTLOGO_DITHER : 0)};
        ASSERT_TRUE(writes_each_pixel_once(
            screen, [&] { return bootlogo_draw(screen.surface(), file.image(), &at); }))
            << sample.name << " on " << layout.name << ", turned " << rotation;
      }
    }
  }
}

TEST(CoreAccess, Rle565OfTheScreensSizeWritesEachPixelOnce) {
  const Opened file(rle565_sample({31, 23}));
  for (const Layout& layout : layouts()) {
    for (const int padding : {0, 4}) {
      const Screen screen({31, 23}, layout, padding);
      EXPECT_TRUE(writes_each_pixel_once(
          screen, [&] { return bootlogo_draw(screen.surface(), file.image(), nullptr); }));
    }
  }
}

TEST(CoreAccess, TheBarAndTheTextDoNotFlicker) {
  for (const int rotation : kRotations) {
    const Screen screen({61, 40}, layouts()[rotation / 90], 2);
    const bootlogo_surface* surface = screen.surface();
    const bootlogo_rect all = bootlogo_upright(surface, rotation);
    EXPECT_TRUE(writes_each_pixel_once(
        screen, [&] { return bootlogo_draw_progress(surface, rotation, &all, 40, 1, 2); }));
    EXPECT_TRUE(writes_each_pixel_once(
        screen, [&] { return bootlogo_draw_text(surface, rotation, &all, "ok?", 1, 2); }));
  }
}

TEST(CoreAccess, TheLogSeesASecondWriteAndARead) {
  const Screen screen({8, 8}, layouts()[0]);
  const bootlogo_surface* surface = screen.surface();
  EXPECT_FALSE(writes_each_pixel_once(screen, [&] {
    return bootlogo_fill(surface, 0, nullptr, 1) + bootlogo_fill(surface, 0, nullptr, 2);
  }));
  bootlogo_image itself;
  ASSERT_EQ(bootlogo_open_pixels(&itself, surface), 0);
  EXPECT_FALSE(
      writes_each_pixel_once(screen, [&] { return bootlogo_draw(surface, &itself, nullptr); }));
}

}  // namespace
}  // namespace triptych::test
