// libraries: bootlogo_test_kit
// An input is a byte of width, a byte of height, and the file.
#include "fuzz/draw_opened.hpp"

std::vector<triptych::Bytes> triptych::fuzz::seeds() {
  std::vector<Bytes> inputs;
  for (const Size size : {Size{21, 18}, Size{5, 3}, Size{40, 20}}) {
    Bytes& input = inputs.emplace_back(test::rle565_sample(size).file);
    input.insert(input.begin(),
                 {static_cast<std::uint8_t>(size.width), static_cast<std::uint8_t>(size.height)});
  }
  return inputs;
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  if (size < 2)
    return 0;
  for (const auto open : {bootlogo_open_rle565, bootlogo_open}) {
    bootlogo_image image;
    const int error = open(&image, data + 2, size - 2, data[0], data[1]);
    triptych::fuzz::draw_opened(error, image, {data, size});
  }
  return 0;
}
