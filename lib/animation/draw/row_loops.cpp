// Compiled once for each instruction set, with ROW_KERNELS naming the set and ROW_LANES the pixels
// in its vectors. Use no inline function from a header here: the linker might give this file's
// copy of it to a CPU that lacks these instructions.

#include <bootlogo/bootlogo.h>

#include <cstring>
#include <utility>

#if ROW_LANES > 1 && defined(__SSSE3__)
#include <immintrin.h>
#endif

#include "animation/draw/row_kernels.hpp"

namespace triptych {
namespace {

using std::size_t;
using std::uint32_t;

constexpr size_t kLanes = ROW_LANES;
constexpr uint32_t kAlpha = 0xff000000;
constexpr uint32_t kEveryOtherByte = 0x00ff00ff;

#if ROW_LANES == 1
using Pixels = uint32_t;
#else
using Pixels = uint32_t __attribute__((vector_size(kLanes * 4)));
#endif
// Two of each pixel's channels, each with 16 bits of room for products.
using Pairs = std::uint16_t __attribute__((vector_size(kLanes * 4)));

Pairs as_pairs(Pixels pixels) { return __builtin_bit_cast(Pairs, pixels); }
Pixels as_pixels(Pairs pairs) { return __builtin_bit_cast(Pixels, pairs); }
Pixels repeated(uint32_t value) { return Pixels{} + value; }
Pairs red_and_blue(Pixels pixels) { return as_pairs(pixels & kEveryOtherByte); }
Pairs alpha_and_green(Pixels pixels) { return as_pairs(pixels) >> 8; }
Pairs in_both(Pixels value) { return as_pairs(value | value << 16); }

// To the nearest, for up to 255 * 255.
Pairs divided_by_255(Pairs value) {
  value += 128;
#if ROW_LANES == 16
  return Pairs(_mm512_mulhi_epu16(__m512i(value), _mm512_set1_epi16(257)));
#elif ROW_LANES == 8
  return Pairs(_mm256_mulhi_epu16(__m256i(value), _mm256_set1_epi16(257)));
#elif ROW_LANES == 4 && defined(__SSSE3__)
  return Pairs(_mm_mulhi_epu16(__m128i(value), _mm_set1_epi16(257)));
#else
  return (value + (value >> 8)) >> 8;
#endif
}

Pixels blended(Pixels from, Pixels to, Pairs share) {
  const Pairs rest = share ^ 255;
  const Pairs outer = divided_by_255(red_and_blue(from) * rest + red_and_blue(to) * share);
  const Pairs inner = divided_by_255(alpha_and_green(from) * rest + alpha_and_green(to) * share);
  return as_pixels(outer | inner << 8) | kAlpha;
}

template <size_t... kPair>
Pairs alphas(Pixels pixels, std::index_sequence<kPair...>) {
  const Pairs inner = alpha_and_green(pixels);
  return __builtin_shufflevector(inner, inner, (kPair | 1)...);
}

Pixels over(Pixels under, Pixels pixels) {
  return blended(under, pixels, alphas(pixels, std::make_index_sequence<2 * kLanes>()));
}

Pixels interpolated(Pixels a, Pixels b, Pairs weight) {
  const Pairs rest = 256 - weight;
  const Pairs outer = red_and_blue(a) * rest + red_and_blue(b) * weight + 128;
  const Pairs inner = alpha_and_green(a) * rest + alpha_and_green(b) * weight + 128;
  return as_pixels(outer >> 8 | (inner & 0xff00));
}

Pixels colorized(Pixels weights, const uint32_t* colors) {
  constexpr uint32_t kFivePercent = 13;
  constexpr uint32_t kWhite = 255 * 255;
  const Pixels r = weights >> 16 & 0xff;
  const Pixels g = weights >> 8 & 0xff;
  const Pixels b = weights & 0xff;
  const Pixels a = weights >> 24;
  const auto channel = [&](int shift) {
    const auto of = [&](int index) { return colors[index] >> shift & 0xff; };
    const Pixels sum = r * of(0) + g * of(1) + b * of(2) + a * of(3);
    return as_pixels(divided_by_255(as_pairs(sum < kWhite ? sum : repeated(kWhite)))) << shift;
  };
  const Pixels grey = ((r + g + b + a + 2) >> 2) * 0x010101;
  const auto is_grey =
      r >= kFivePercent && g >= kFivePercent && b >= kFivePercent && a >= kFivePercent;
  return (is_grey ? grey : channel(16) | channel(8) | channel(0)) | kAlpha;
}

Pixels red_and_blue_swapped(Pixels pixels) {
  const Pixels outer = pixels & kEveryOtherByte;
  return (pixels ^ outer) | outer << 16 | outer >> 16;
}

template <bool kIsBlueOnTop>
auto packed_565(Pixels pixels) {
  const Pixels outer = as_pixels(divided_by_255(red_and_blue(pixels) * 31));
  const Pixels green = as_pixels(divided_by_255(alpha_and_green(pixels) * 63)) << 5;
  // Whatever lands above 16 bits is cut off.
  const Pixels packed = green | (kIsBlueOnTop ? outer << 11 | outer >> 16 : outer >> 5 | outer);
#if ROW_LANES == 1
  return static_cast<std::uint16_t>(packed);
#else
  using Packed = std::uint16_t __attribute__((vector_size(kLanes * 2)));
  return __builtin_convertvector(packed, Packed);
#endif
}

Pixels loaded(const uint32_t* in, size_t count) {
  Pixels pixels{};
  std::memcpy(&pixels, in, count * sizeof *in);
  return pixels;
}

// Writes `compute(inputs...)` for `count` pixels, touching no byte past them.
template <typename Compute, typename... Inputs>
void for_each_vector(void* out, size_t count, Compute compute, Inputs... inputs) {
  const auto result_at = [&]([[maybe_unused]] size_t at, [[maybe_unused]] size_t lanes = kLanes)
      __attribute__((always_inline)) {
    return compute(loaded(inputs + at, lanes)...);
  };
  using Result = decltype(result_at(0));
  constexpr size_t kBytes = sizeof(Result) / kLanes;
  const auto store = [out](size_t at, Result result, size_t lanes = kLanes) {
    std::memcpy(static_cast<char*>(out) + at * kBytes, &result, lanes * kBytes);
  };
  if (count < kLanes) {
    if (count != 0)  // an empty row may have no address, which memcpy does not allow
      store(0, result_at(0, count), count);
    return;
  }
  // The stores between the two ends are aligned, since one that straddles cache lines costs double.
  // The ends overlap them, and are worked out first because `out` may be an input.
  const Result first = result_at(0);
  const Result last = result_at(count - kLanes);
  const size_t misalignment = reinterpret_cast<std::uintptr_t>(out) / kBytes % kLanes;
  for (size_t at = kLanes - misalignment; at + kLanes < count; at += kLanes)
    store(at, result_at(at));
  store(0, first);
  store(count - kLanes, last);
}

using Quad = std::uint8_t __attribute__((vector_size(16)));

// Of 16 pixels packed into 48 bytes, one third, which comes from two neighbouring quads.
template <int kFirst, int kLast, size_t kThird, size_t... kByte>
Quad packed_third(const uint32_t* in, std::index_sequence<kByte...>) {
  constexpr size_t kOrder[] = {kFirst, 1, kLast};
  Quad low;
  Quad high;
  std::memcpy(&low, in + 4 * kThird, sizeof low);
  std::memcpy(&high, in + 4 * kThird + 4, sizeof high);
  return __builtin_shufflevector(
      low, high,
      ((16 * kThird + kByte) / 3 * 4 + kOrder[(16 * kThird + kByte) % 3] - 16 * kThird)...);
}

// `kFirst` and `kLast` are the bytes of a pixel that go first and last.
template <int kFirst, int kLast>
void pack_24(void* out, const uint32_t* in, size_t count) {
  auto* bytes = static_cast<std::uint8_t*>(out);
#if ROW_LANES > 1
  for (; count >= 16; count -= 16, in += 16, bytes += 48) {
    constexpr std::make_index_sequence<sizeof(Quad)> kEachByte;
    const Quad first = packed_third<kFirst, kLast, 0>(in, kEachByte);
    const Quad second = packed_third<kFirst, kLast, 1>(in, kEachByte);
    const Quad third = packed_third<kFirst, kLast, 2>(in, kEachByte);
    std::memcpy(bytes, &first, sizeof first);
    std::memcpy(bytes + 16, &second, sizeof second);
    std::memcpy(bytes + 32, &third, sizeof third);
  }
#endif
  for (; count > 0; --count, ++in, bytes += 3) {
    bytes[0] = static_cast<std::uint8_t>(*in >> 8 * kFirst);
    bytes[1] = static_cast<std::uint8_t>(*in >> 8);
    bytes[2] = static_cast<std::uint8_t>(*in >> 8 * kLast);
  }
}

bool is_opaque(const uint32_t* pixels, size_t count) {
  Pixels common = repeated(kAlpha);
  for (; count >= kLanes; count -= kLanes, pixels += kLanes)
    common &= loaded(pixels, kLanes);
  uint32_t lanes[kLanes];
  std::memcpy(lanes, &common, sizeof lanes);
  uint32_t alpha = kAlpha;
  for (const uint32_t lane : lanes)
    alpha &= lane;
  for (size_t i = 0; i < count; ++i)
    alpha &= pixels[i];
  return alpha == kAlpha;
}

void fill(uint32_t* out, size_t count, uint32_t pixel) {
  for_each_vector(out, count, [pixel] { return repeated(pixel); });
}

void flatten(uint32_t* out, const uint32_t* in, size_t count, uint32_t background) {
  for_each_vector(
      out, count, [background](Pixels pixels) { return over(repeated(background), pixels); }, in);
}

void overlay(uint32_t* out, const uint32_t* in, size_t count) {
  for_each_vector(
      out, count, [](Pixels under, Pixels pixels) { return over(under, pixels); }, out, in);
}

void fade(uint32_t* pixels, size_t count, uint32_t color, uint32_t share) {
  const Pairs shares = in_both(repeated(share));
  for_each_vector(
      pixels, count, [=](Pixels from) { return blended(from, repeated(color), shares); }, pixels);
}

void colorize(uint32_t* pixels, size_t count, const uint32_t* colors) {
  const uint32_t own[] = {colors[0], colors[1], colors[2], colors[3]};  // which no store can alias
  for_each_vector(
      pixels, count, [&own](Pixels weights) { return colorized(weights, own); }, pixels);
}

void mix(uint32_t* out, const uint32_t* a, const uint32_t* b, size_t count, uint32_t weight) {
  const Pairs weights = in_both(repeated(weight));
  for_each_vector(
      out, count, [weights](Pixels x, Pixels y) { return interpolated(x, y, weights); }, a, b);
}

void mix_each(uint32_t* out, const uint32_t* a, const uint32_t* b, size_t count,
              const uint32_t* weights) {
  for_each_vector(
      out, count, [](Pixels x, Pixels y, Pixels w) { return interpolated(x, y, in_both(w)); }, a, b,
      weights);
}

void accumulate(uint32_t* outer, uint32_t* inner, const uint32_t* in, size_t count) {
  for_each_vector(
      outer, count, [](Pixels sum, Pixels pixels) { return sum + as_pixels(red_and_blue(pixels)); },
      outer, in);
  for_each_vector(
      inner, count,
      [](Pixels sum, Pixels pixels) { return sum + as_pixels(alpha_and_green(pixels)); }, inner,
      in);
}

bool convert(void* out, const uint32_t* in, size_t count, uint32_t format) {
  if (count == 0)
    return true;
  if (format == BOOTLOGO_XRGB8888)
    std::memcpy(out, in, count * sizeof *in);
  else if (format == BOOTLOGO_XBGR8888)
    for_each_vector(
        out, count, [](Pixels pixels) { return red_and_blue_swapped(pixels); }, in);
  else if (format == BOOTLOGO_RGB565)
    for_each_vector(
        out, count, [](Pixels pixels) { return packed_565<false>(pixels); }, in);
  else if (format == BOOTLOGO_BGR565)
    for_each_vector(
        out, count, [](Pixels pixels) { return packed_565<true>(pixels); }, in);
  else if (format == BOOTLOGO_RGB888)
    pack_24<0, 2>(out, in, count);
  else if (format == BOOTLOGO_BGR888)
    pack_24<2, 0>(out, in, count);
  else
    return false;
  return true;
}

}  // namespace

extern const RowKernels ROW_KERNELS{ROW_NAME, is_opaque, fill,     flatten,    overlay, fade,
                                    colorize, mix,       mix_each, accumulate, convert};

}  // namespace triptych
