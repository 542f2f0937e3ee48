// libraries: bootlogo_test_kit
#include "fuzz/draw_opened.hpp"

std::vector<triptych::Bytes> triptych::fuzz::seeds() {
  std::vector<Bytes> files;
  for (const test::Sample& sample : test::bmp_samples({23, 3}))
    files.push_back(sample.file);
  return files;
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  bootlogo_image image;
  const int error = bootlogo_open_bmp(&image, data, size);
  triptych::fuzz::draw_opened(error, image, {data, size});
  return 0;
}
