// libraries: bootlogo_test_kit
#include "fuzz/draw_opened.hpp"

std::vector<triptych::Bytes> triptych::fuzz::seeds() {
  Bytes further_in = test::splash_sample({3, 20}, true).file;
  further_in.insert(further_in.begin(), 1024, 0);
  return {test::splash_sample({23, 3}, false).file, test::splash_sample({23, 19}, true).file,
          further_in};
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  bootlogo_image image;
  const int error = bootlogo_open_splash(&image, data, size);
  triptych::fuzz::draw_opened(error, image, {data, size});
  return 0;
}
