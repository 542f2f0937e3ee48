#include "rle565/filters.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <functional>

#include "base/input.hpp"
#include "base/log.hpp"
#include "base/output.hpp"
#include "codec/file_type.hpp"
#include "codec/rle565_writer.hpp"

namespace triptych::rle565 {
namespace {

constexpr std::size_t kUnitsAtOnce = 1 << 15;

void send(ByteView bytes) { write_all(STDOUT_FILENO, bytes, "standard output"); }

/// Hands standard input to `take` in pieces of whole units, and returns how many units it held.
std::uint64_t for_each_piece(std::size_t unit, const std::function<void(ByteView)>& take) {
  Bytes piece(unit * kUnitsAtOnce);
  std::uint64_t units = 0;
  for (std::size_t size = piece.size(); size == piece.size();) {
    size = read_up_to(STDIN_FILENO, piece, "standard input");
    const ByteView data = ByteView(piece).first(size);
    if (units == 0 && file_type(data) != FileType::kUnknown)
      warn("standard input starts like a picture file, not raw pixels; 'rle565' reads such files");
    take(data.first(size - size % unit));
    units += size / unit;
    if (size % unit != 0)
      warn(fmt::format("standard input: the last {} of its bytes made no whole {}", size % unit,
                       unit == 4 ? "record" : "pixel"));
  }
  return units;
}

void report_pixels(std::uint64_t count) { fmt::print(stderr, "{} pixels\n", count); }

std::uint16_t truncated(int red, int green, int blue) {
  return red >> 3 << 11 | green >> 2 << 5 | blue >> 3;
}

void send_raw(ByteView rgb, const auto& convert) {
  Bytes raw;
  raw.reserve(rgb.size());
  for (std::size_t at = 0; at < rgb.size(); at += 3)
    append_u16(raw, convert(&rgb[at]));
  send(raw);
}

/// Diffuses one channel's error, with the integer arithmetic that makes Android's bytes.
class ChannelDiffuser {
 public:
  ChannelDiffuser(int width, int bits) : bits_(bits), owed_(width + 2), owed_below_(width + 2) {}

  int level_for(int value) {
    const int wanted = value + owed_[column_];
    const int level = std::clamp(wanted, 0, 255) >> (8 - bits_);
    int error = wanted - level * 255 / ((1 << bits_) - 1);
    const std::array<int, 3> shares_below{error * 3 / 16, error * 5 / 16, error / 16};
    for (std::size_t i = 0; i < shares_below.size(); ++i) {
      owed_below_[column_ - 1 + i] += shares_below[i];
      error -= shares_below[i];
    }
    owed_[++column_] += error;
    if (column_ + 1 == owed_.size()) {
      owed_.swap(owed_below_);
      std::ranges::fill(owed_below_, 0);
      column_ = 1;
    }
    return level;
  }

 private:
  int bits_;
  /// Each has a spare column at either end.
  std::vector<int> owed_;
  std::vector<int> owed_below_;
  std::size_t column_ = 1;
};

void append_rgb(Bytes& bytes, std::uint16_t color, std::size_t count) {
  const Rgb rgb = bootlogo_unpack(BOOTLOGO_RGB565, color);
  for (std::size_t i = 0; i < count; ++i) {
    for (const int shift : {16, 8, 0})
      bytes.push_back(static_cast<std::uint8_t>(rgb >> shift));
  }
}

}  // namespace

void rgb_to_raw() {
  for_each_piece(3, [](ByteView piece) {
    send_raw(piece, [](const std::uint8_t* rgb) { return truncated(rgb[0], rgb[1], rgb[2]); });
  });
}

void rgb_to_dithered_raw(int width) {
  ChannelDiffuser red(width, 5);
  ChannelDiffuser green(width, 6);
  ChannelDiffuser blue(width, 5);
  for_each_piece(3, [&](ByteView piece) {
    send_raw(piece, [&](const std::uint8_t* rgb) {
      return red.level_for(rgb[0]) << 11 | green.level_for(rgb[1]) << 5 | blue.level_for(rgb[2]);
    });
  });
}

void rgb_to_rle() {
  Rle565Writer writer;
  std::vector<std::uint16_t> colors;
  const std::uint64_t pixels = for_each_piece(3, [&](ByteView rgb) {
    colors.resize(rgb.size() / 3);
    for (std::size_t i = 0; i < colors.size(); ++i)
      colors[i] = truncated(rgb[3 * i], rgb[3 * i + 1], rgb[3 * i + 2]);
    send(writer.add(colors));
  });
  send(writer.finish());
  report_pixels(pixels);
}

void raw_to_rgb() {
  for_each_piece(2, [](ByteView raw) {
    Bytes rgb;
    for (std::size_t at = 0; at < raw.size(); at += 2)
      append_rgb(rgb, read_u16(raw, at), 1);
    send(rgb);
  });
}

void rle_to_rgb() {
  std::uint64_t pixels = 0;
  Bytes rgb;
  for_each_piece(4, [&](ByteView records) {
    for (std::size_t at = 0; at < records.size(); at += 4) {
      append_rgb(rgb, read_u16(records, at + 2), read_u16(records, at));
      pixels += read_u16(records, at);
      if (rgb.size() >= 3 * kUnitsAtOnce) {
        send(rgb);
        rgb.clear();
      }
    }
  });
  send(rgb);
  report_pixels(pixels);
}

}  // namespace triptych::rle565
