#include <algorithm>

#include "base/command.hpp"
#include "base/output.hpp"
#include "codec/bmp_writer.hpp"
#include "codec/picture.hpp"

namespace triptych {
namespace {

/// Alpha is kept, so that the logo blends over whichever background= is chosen at boot.
Bytes builtin_logo(const Image& picture) {
  const bool is_opaque =
      std::ranges::all_of(picture.pixels(), [](Pixel pixel) { return pixel >= kOpaque; });
  return encode_bmp(picture, is_opaque ? BmpForm::kSmallest : BmpForm::kWithAlpha);
}

}  // namespace
}  // namespace triptych

int main(int argc, char** argv) {
  using namespace triptych;
  std::string input;
  std::string output;
  return run_program("fblogo_bmp", "Turns a picture into the BMP that is built into fblogo.ko.",
                     argc, argv, [&](Command& command) {
                       command.argument("PICTURE", "Any picture that bootart reads", input)
                           .argument("OUT", "The BMP to write", output)
                           .action([&] {
                             write_file(output, builtin_logo(load_picture(input)));
                             return 0;
                           });
                     });
}
