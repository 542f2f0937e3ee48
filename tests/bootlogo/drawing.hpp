#pragma once

// What the tests of the core share.

#include <bootlogo/bootlogo.h>
#include <gtest/gtest.h>

#include "bootlogo/kit/samples.hpp"
#include "bootlogo/kit/screen.hpp"
#include "support/pictures.hpp"

namespace triptych::test {

inline constexpr Rgb kBackground = 0x336699;

/// A file opened at `offset` bytes past an aligned address. Its last byte ends the allocation.
class Opened {
 public:
  explicit Opened(ByteView file, Size rle_size = {}, int offset = 0)
      : memory_(offset + file.size()) {
    std::ranges::copy(file, memory_.begin() + offset);
    error_ = bootlogo_open(&image_, memory_.data() + offset, file.size(), rle_size.width,
                           rle_size.height);
  }
  explicit Opened(const Sample& sample, int offset = 0)
      : Opened(sample.file, sample.picture.size(), offset) {}
  Opened(const Opened&) = delete;
  Opened& operator=(const Opened&) = delete;

  int error() const { return error_; }
  const bootlogo_image* image() const { return &image_; }
  Size size() const { return {static_cast<int>(image_.width), static_cast<int>(image_.height)}; }

  /// The picture at its own size, over kBackground.
  Image picture() const {
    Image picture(size(), kUntouched);
    const bootlogo_surface surface = picture.surface();
    const bootlogo_placement placement{.background = kBackground};
    EXPECT_EQ(bootlogo_draw(&surface, &image_, &placement), 0) << bootlogo_strerror(error_);
    return picture;
  }

 private:
  Bytes memory_;
  bootlogo_image image_{};
  int error_;
};

/// Draws a sample on every format, in every rotation, from offsets 0 to 3. A large one meets each
/// offset once for each format, and not once for each rotation too.
inline void expect_drawn_everywhere(const Sample& sample, int tolerance = 0) {
  SCOPED_TRACE(sample.name);
  const Size size = sample.picture.size();
  const Size upright{size.width + 3, size.height + 2};
  const Image expected =
      pasted(Image(upright, kUntouched), blended(sample.picture, kBackground), 1, 1);
  const Opened files[] = {Opened(sample, 0), Opened(sample, 1), Opened(sample, 2),
                          Opened(sample, 3)};
  ASSERT_EQ(files[0].error(), 0) << bootlogo_strerror(files[0].error());
  ASSERT_EQ(files[0].size(), size);

  for (const std::uint32_t rotation : kRotations) {
    const Image scanned = turned_clockwise(expected, rotation);
    const bootlogo_placement placement{.rotation = rotation, .background = kBackground};
    for (std::size_t format = 0; format < layouts().size(); ++format) {
      for (std::size_t offset = 0; offset < 4; ++offset) {
        if (size.area() > 10'000 && offset != (format + rotation / 90) % 4)
          continue;
        const Screen screen(scanned.size(), layouts()[format], 4);
        ASSERT_EQ(bootlogo_draw(screen.surface(), files[offset].image(), &placement), 0);
        ASSERT_EQ(screen.difference(scanned, tolerance), "")
            << "turned " << rotation << ", from offset " << offset;
      }
    }
  }
}

/// `file` with the 32-bit field at `offset` replaced.
inline Bytes with_field(Bytes file, std::size_t offset, std::uint32_t value) {
  for (int i = 0; i < 4; ++i)
    file.at(offset + i) = static_cast<std::uint8_t>(value >> 8 * i);
  return file;
}

inline Bytes joined(Bytes first, const Bytes& second) {
  first.insert(first.end(), second.begin(), second.end());
  return first;
}

/// Whether opening gives `error`, and drawing the result then leaves the screen alone.
inline testing::AssertionResult is_refused(ByteView file, int error, Size rle_size = {}) {
  const Opened opened(file, rle_size);
  if (opened.error() != error)
    return testing::AssertionFailure() << "the result is: " << bootlogo_strerror(opened.error());
  const Screen screen({8, 8}, layouts()[0]);
  const bootlogo_placement placement{.flags = BOOTLOGO_FILL_SCREEN};
  if (bootlogo_draw(screen.surface(), opened.image(), &placement) == 0 || !screen.is_untouched())
    return testing::AssertionFailure() << "a refused file was drawn";
  return testing::AssertionSuccess();
}

}  // namespace triptych::test
