#include "codec/rle565_writer.hpp"

#include <algorithm>
#include <bit>

namespace triptych {
namespace {

static_assert(std::endian::native == std::endian::little, "records are written as words");

constexpr std::uint32_t kLongestRun = 0xffff;

ByteView bytes_of_records(const std::uint32_t* first, const std::uint32_t* last) {
  return {reinterpret_cast<const std::uint8_t*>(first),
          reinterpret_cast<const std::uint8_t*>(last)};
}

}  // namespace

ByteView Rle565Writer::add(std::span<const std::uint16_t> pixels) {
  records_.resize(std::max(records_.size(), pixels.size() + 1));
  std::uint32_t* out = records_.data();
  std::uint32_t count = count_;
  std::uint32_t color = color_;
  while (!pixels.empty()) {
    if (count == kLongestRun) {
      *out++ = color << 16 | count;
      count = 0;
    }
    if (count == 0)
      color = pixels.front();
    // No run can overflow in this stretch. A photograph would defeat a branch, so every pixel
    // writes a record, and only a change of colour keeps it.
    const std::size_t stretch = std::min<std::size_t>(pixels.size(), kLongestRun - count);
    for (const std::uint32_t pixel : pixels.first(stretch)) {
      const std::uint32_t changed = pixel != color ? 1 : 0;
      *out = color << 16 | count;
      out += changed;
      count = (count & (changed - 1)) + 1;
      color = pixel;
    }
    pixels = pixels.subspan(stretch);
  }
  count_ = count;
  color_ = color;
  return bytes_of_records(records_.data(), out);
}

ByteView Rle565Writer::finish() {
  records_.assign(count_ > 0 ? 1 : 0, std::uint32_t{color_} << 16 | count_);
  count_ = 0;
  return bytes_of_records(records_.data(), records_.data() + records_.size());
}

Bytes encode_rle565(const Image& picture, Quantizing how) {
  RowQuantizer quantizer(picture.width(), how);
  Rle565Writer writer;
  Bytes file;
  const auto append = [&](ByteView bytes) { file.insert(file.end(), bytes.begin(), bytes.end()); };
  for (int y = 0; y < picture.height(); ++y)
    append(writer.add(quantizer.convert(picture.row(y))));
  append(writer.finish());
  return file;
}

}  // namespace triptych
