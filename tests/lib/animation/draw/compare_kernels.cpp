// usage: compare_kernels [SET]
// Holds each set of SIMD kernels equal to the scalar one, and fails unless SET is among them. It
// needs no library, so that it can be built for another CPU and run under QEMU.

#include <bootlogo/bootlogo.h>

#include <cstdio>
#include <random>
#include <string>

#include "animation/draw/row_kernels.hpp"

namespace triptych {
namespace {

using Row = std::vector<std::uint32_t>;
constexpr std::size_t kLongest = 70;
constexpr std::size_t kRoom = kLongest + 20;

// Noise with runs of the values that kernels treat specially.
Row patchy_row(std::mt19937& random) {
  Row row(kRoom);
  std::uint32_t kind = 0;
  for (std::uint32_t& pixel : row) {
    kind = random() % 16 == 0 ? random() % 5 : kind;
    const auto noise = static_cast<std::uint32_t>(random());
    const std::uint32_t choices[] = {noise | 0xff000000, noise, noise & 0x1f1f1f1f, 0, ~0U};
    pixel = choices[kind];
  }
  return row;
}

// The output of every kernel on one seed's rows, with the memory around it.
std::vector<Row> outputs_of(const RowKernels& kernels, unsigned seed) {
  std::mt19937 random(seed);
  const std::size_t count = seed % (kLongest + 1);
  const Row first = patchy_row(random);
  const Row second = patchy_row(random);
  const Row before = patchy_row(random);
  const std::uint32_t* a = first.data() + seed % 3;
  const std::uint32_t* b = second.data() + seed % 5;
  const auto color = static_cast<std::uint32_t>(random());
  const std::uint32_t share = random() % 256;
  Row weights(kRoom);
  for (std::uint32_t& weight : weights)
    weight = random() % 256;

  std::vector<Row> outputs;
  const auto out = [&] { return outputs.emplace_back(before).data() + seed % 7; };
  *out() = kernels.is_opaque(a, count) ? 1 : 0;
  kernels.fill(out(), count, color);
  kernels.flatten(out(), a, count, color);
  kernels.overlay(out(), a, count);
  kernels.fade(out(), count, color, share);
  kernels.colorize(out(), count, b);
  kernels.mix(out(), a, b, count, share);
  kernels.mix_each(out(), a, b, count, weights.data());
  std::uint32_t* outer = out();
  kernels.accumulate(outer, out(), a, count);
  for (const std::uint32_t format : {BOOTLOGO_XRGB8888, BOOTLOGO_XBGR8888, BOOTLOGO_RGB888,
                                     BOOTLOGO_BGR888, BOOTLOGO_RGB565, BOOTLOGO_BGR565})
    kernels.convert(out(), a, count, format);
  return outputs;
}

bool is_equal_to_scalar(const RowKernels& kernels, const RowKernels& scalar) {
  for (unsigned seed = 0; seed < 1500; ++seed) {
    const std::vector<Row> actual = outputs_of(kernels, seed);
    const std::vector<Row> expected = outputs_of(scalar, seed);
    for (std::size_t call = 0; call < actual.size(); ++call) {
      if (actual[call] != expected[call]) {
        std::printf("%s differs in call %zu with seed %u\n", kernels.name, call, seed);
        return false;
      }
    }
  }
  std::printf("%s is equal to %s\n", kernels.name, scalar.name);
  return true;
}

}  // namespace
}  // namespace triptych

int main(int argc, char** argv) {
  const auto sets = triptych::supported_row_kernels();
  bool is_equal = true;
  bool has_wanted_set = argc < 2;
  for (std::size_t i = 1; i < sets.size(); ++i) {
    is_equal = triptych::is_equal_to_scalar(*sets[i], *sets[0]) && is_equal;
    has_wanted_set = has_wanted_set || std::string(argv[1]) == sets[i]->name;
  }
  if (!has_wanted_set)
    std::printf("%s was not chosen on this CPU\n", argv[1]);
  return is_equal && has_wanted_set ? 0 : 1;
}
