#include <fmt/core.h>

#include <bit>
#include <random>

#include "bootlogo/kit/samples.hpp"
#include "support/pictures.hpp"

namespace triptych::test {
namespace {

constexpr int kCoreHeader = 12;

bool has_masks(const BmpKind& kind) {
  return kind.packing == Packing::kBitFields || kind.packing == Packing::kAlphaBitFields;
}

/// The top 8 bits of a channel that is written out again and again.
std::uint32_t widened_field(std::uint32_t value, std::uint32_t mask) {
  const int length = std::popcount(mask);
  std::uint32_t wide = 0;
  for (int bit = 0; bit < 8; ++bit)
    wide = wide << 1 | (value >> (std::bit_width(mask) - 1 - bit % length) & 1);
  return wide;
}

/// Appends values of 1 to 32 bits, and zeros up to a multiple of `alignment` bytes.
void append_values(Bytes& file, std::span<const std::uint32_t> values, int bits, int alignment) {
  Bytes packed;
  int used = 0;
  for (const std::uint32_t value : values) {
    for (int shift = 0; shift + 8 <= bits; shift += 8)
      packed.push_back(static_cast<std::uint8_t>(value >> shift));
    if (bits >= 8)
      continue;
    if (used % 8 == 0)
      packed.push_back(0);
    packed.back() |= value << (8 - bits - used % 8);
    used += bits;
  }
  packed.resize((packed.size() + alignment - 1) / alignment * alignment);
  file.insert(file.end(), packed.begin(), packed.end());
}

/// Makes up stored values, and keeps the picture that they stand for.
class BmpMaker {
 public:
  BmpMaker(const BmpKind& kind, Size size, unsigned seed)
      : kind_(kind), random_(seed), picture_(size, 0) {
    const int colors = kind.colors != 0 || kind.bits > 8 ? kind.colors : 1 << kind.bits;
    palette_ = noise({colors, 1}, seed);
    file_ = bmp_headers(kind, size, palette_.pixels());
  }

  Sample make() && {
    if (kind_.packing == Packing::kRgb || has_masks(kind_))
      add_rows();
    else
      add_packets();
    return {fmt::format("BMP of {}x{}: header {}, {} bits, packing {}, masks {:x} {:x}{}",
                        picture_.width(), picture_.height(), kind_.header, kind_.bits,
                        static_cast<int>(kind_.packing), kind_.masks[0], kind_.masks[3],
                        kind_.top_down ? ", top down" : ""),
            std::move(file_), std::move(picture_)};
  }

 private:
  int below(int limit) { return static_cast<int>(random_() % limit); }

  std::uint32_t any_value() {
    return kind_.bits <= 8 ? below(palette_.width()) : random_() >> (32 - kind_.bits);
  }

  Pixel color_of(std::uint32_t value) const {
    if (kind_.bits <= 8)
      return palette_.pixels()[value];
    std::array<std::uint32_t, 4> masks = kind_.masks;
    if (!has_masks(kind_) && kind_.bits == 16)
      masks = {0x7c00, 0x3e0, 0x1f, 0};
    else if (!has_masks(kind_))
      masks = {0xff0000, 0xff00, 0xff, kind_.masks[3]};
    return (masks[3] == 0 ? kOpaque : widened_field(value, masks[3]) << 24) |
           widened_field(value, masks[0]) << 16 | widened_field(value, masks[1]) << 8 |
           widened_field(value, masks[2]);
  }

  void paint(std::uint32_t value) {
    picture_.at(x_++, kind_.top_down ? row_ : picture_.height() - 1 - row_) = color_of(value);
  }

  void add_list(int count, int alignment, std::uint32_t first_bits = 0) {
    std::vector<std::uint32_t> values(count);
    for (std::uint32_t& value : values)
      paint(value = any_value() | (x_ == 0 ? first_bits : 0));
    append_values(file_, values, kind_.bits, alignment);
  }

  void add_rows() {
    // Some pixel is opaque, since a picture whose alpha is all zero counts as having none.
    for (; row_ < picture_.height(); ++row_, x_ = 0)
      add_list(picture_.width(), 4, row_ == 0 ? kind_.masks[3] : 0);
  }

  void add_run(int count) {
    const std::uint32_t first = any_value();
    const std::array<std::uint32_t, 2> pair{first,
                                            kind_.bits == 4 && below(2) == 0 ? any_value() : first};
    file_.push_back(static_cast<std::uint8_t>(count));
    append_values(file_, std::span(pair).first(kind_.bits == 4 ? 2 : 1), kind_.bits, 1);
    for (int i = 0; i < count; ++i)
      paint(pair[i % 2]);
  }

  void add_escape(std::initializer_list<int> bytes) {
    file_.push_back(0);
    for (const int byte : bytes)
      file_.push_back(static_cast<std::uint8_t>(byte));
  }

  void add_packets() {
    while (row_ < picture_.height()) {
      const int room = std::min(picture_.width() - x_, 255);
      const int count = room == 0 ? 0 : 1 + below(below(4) == 0 ? room : std::min(room, 9));
      const int choice = below(32);
      if (room == 0 || choice == 0) {
        x_ = 0;
        if (++row_ < picture_.height())
          add_escape({0});
      } else if (choice == 1) {
        const int rows = below(std::min(picture_.height() - row_, 3));
        add_escape({2, count - 1, rows});
        x_ += count - 1;
        row_ += rows;
      } else if (choice < 16 && count >= 3) {
        add_escape({count});
        add_list(count, 2);
      } else {
        add_run(count);
      }
    }
    add_escape({1});
  }

  BmpKind kind_;
  std::mt19937 random_;
  Image palette_;
  Image picture_;
  Bytes file_;
  int x_ = 0;
  int row_ = 0;
};

std::vector<BmpKind> every_bmp_kind() {
  using enum Packing;
  std::vector<BmpKind> kinds{
      {12, 1},
      {12, 4},
      {12, 8},
      {12, 24},
      {16, 8},
      {64, 8},
      {64, 24, kRle24},
      {52, 32, kBitFields, {0xff000000, 0xff00, 0xff0000}},
      {56, 16, kBitFields, {0xf00, 0xf0, 0xf, 0xf000}},
      {56, 32, kBitFields, {0xff000000, 0xff0000, 0xff00, 0xff}},
      {108, 8},
      {108, 16, kBitFields, {0x7c00, 0x3e0, 0x1f, 0x8000}},
      {108, 32, kRgb, {0, 0, 0, 0xff000000}},
      {124, 4, kRle4},
      {124, 24, kBitFields, {0xff0000, 0xff00, 0xff}},
      {124, 24, kBitFields, {0xff, 0xff00, 0xff0000}},
      {124, 32, kBitFields, {0x3ff00000, 0xffc00, 0x3ff, 0xc0000000}},
      {40, 16, kBitFields, {0x30, 0xe, 0x1}},
      {40, 32, kAlphaBitFields, {0xff0000, 0xff00, 0xff, 0xff000000}},
      {.bits = 8, .colors = 5},
      {.bits = 8, .gap = 7},
      {.bits = 24, .colors = 300},
  };
  for (const bool top_down : {false, true}) {
    for (const int bits : {1, 2, 4, 8, 16, 24, 32})
      kinds.push_back({40, bits, kRgb, {}, top_down});
    kinds.push_back({40, 4, kRle4, {}, top_down});
    kinds.push_back({40, 8, kRle8, {}, top_down});
    kinds.push_back({40, 16, kBitFields, {0xf800, 0x7e0, 0x1f}, top_down});
    kinds.push_back({124, 32, kBitFields, {0xff0000, 0xff00, 0xff, 0xff000000}, top_down});
  }
  return kinds;
}

}  // namespace

Bytes bmp_headers(const BmpKind& kind, Size size, std::span<const Pixel> palette) {
  Bytes info;
  append_u32(info, kind.header);
  if (kind.header == kCoreHeader) {
    for (const int field : {size.width, size.height, 1, kind.bits})
      append_u16(info, static_cast<std::uint16_t>(field));
  } else {
    for (const int field :
         {size.width, kind.top_down ? -size.height : size.height, kind.bits << 16 | 1,
          static_cast<int>(kind.packing), 0, 2835, 2835, kind.colors, 0})
      append_u32(info, field);
    for (const std::uint32_t mask : kind.masks)
      append_u32(info, mask);
    const int masks_end = kind.packing == Packing::kAlphaBitFields ? 56 : 52;
    info.resize(std::max(kind.header, has_masks(kind) ? masks_end : 0));
  }
  for (const Pixel color : palette) {
    append_u32(info, color & ~kOpaque);
    if (kind.header == kCoreHeader)
      info.pop_back();
  }
  info.resize(info.size() + kind.gap, 0xee);

  // The file's size is left at 0: too many writers get it wrong for a reader to use it.
  Bytes file{'B', 'M', 0, 0, 0, 0, 0, 0, 0, 0};
  append_u32(file, 14 + info.size());
  file.insert(file.end(), info.begin(), info.end());
  return file;
}

Sample bmp_sample(const BmpKind& kind, Size size, unsigned seed) {
  return BmpMaker(kind, size, seed).make();
}

std::vector<Sample> bmp_samples(Size size) {
  std::vector<Sample> samples;
  for (const BmpKind& kind : every_bmp_kind())
    samples.push_back(bmp_sample(kind, size, samples.size() + size.area()));
  return samples;
}

}  // namespace triptych::test
