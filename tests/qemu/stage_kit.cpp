#include "stage_kit.hpp"

#include <fmt/core.h>

#include <filesystem>

#include "base/output.hpp"
#include "codec/png/writer.hpp"
#include "support/pictures.hpp"
#include "support/run.hpp"

namespace triptych::test {

StageKit::StageKit(Size screen, int rotation) {
  const Size upright = turned(screen, rotation);
  unsigned seed = 0;
  const auto own_picture = [&](Rgb background) {
    return rounded_to_565(on_screen(noise({121, 75}, ++seed), upright, background));
  };
  const auto expect = [&](const std::string& stage, std::vector<Image> pictures) {
    for (Image& picture : pictures)
      picture = turned_clockwise(picture, rotation);
    expected_.push_back(qemu::showing(stage, std::move(pictures)));
  };

  const Image loader = own_picture(0x802020);
  write_file(folder_ / "logo.bmp", bmp_file(loader));
  expect("loader", {loader});

  const Image kernel = own_picture(0x208020);
  write_file(folder_ / "kernel.bmp", bmp_file(kernel));
  expect("kernel", {kernel});

  const Image init = own_picture(0x202080);
  write_file(folder_ / "initlogo.rle", rle_file(init));
  expect("init", {init});

  const TempDir source;
  const std::vector<Image> frames{own_picture(0x808020), own_picture(0x808020),
                                  own_picture(0x208080)};
  std::filesystem::create_directory(source / "part0");
  for (std::size_t frame = 0; frame < frames.size(); ++frame)
    write_file(source / fmt::format("part0/{}.png", frame),
               encode_png(frames[frame], PngEffort::kFast));
  write_file(source / "desc.txt",
             bytes_of(fmt::format("{} {} 3\np 0 0 part0\n", upright.width, upright.height)));
  output_of({"env", "-C", source.path(), "zip", "-0qr", folder_ / "bootanimation.zip", "."});
  expect("animation", frames);
}

}  // namespace triptych::test
