#include <unistd.h>

#include "base/command.hpp"
#include "base/output.hpp"
#include "base/parse.hpp"
#include "rle565/decode.hpp"
#include "rle565/encode.hpp"
#include "rle565/info.hpp"

namespace triptych::rle565 {
namespace {

constexpr const char* kLogoHelp = "The logo, or - for standard input";
constexpr const char* kSizeHelp = "The logo's size (default: inferred from the pixels)";

void define_encode(Command command) {
  auto& options = command.values<EncodeOptions>();
  command
      .argument("IN",
                "A PNG, JPEG, SVG, WebP, TIFF, BMP, GIF, TGA, PSD or PNM; - for standard input",
                options.input)
      .option("-o,--output", "OUT.rle", "The file to write, or - for standard output",
              options.output, Presence::kRequired)
      .option("--size", "WxH", "The framebuffer's size (default: the picture's own)", options.size,
              parse_size)
      .option("--fit", "HOW", "center (default), contain, cover, stretch or shrink", options.fit,
              parse_fit)
      .option("--background", "COLOR",
              "Around and behind the picture, such as 1a2b3c or white (default: black)",
              options.background, parse_color)
      .option("--dither", "HOW", "none (default), ordered or floyd-steinberg",
              options.quantizing.dither, parse_dither)
      .flag("--truncate", "Drop each colour's low bits as Android does, instead of rounding",
            options.quantizing.truncate)
      .option("--rotate", "DEG", "Turn the screen 90, 180 or 270 degrees clockwise",
              options.rotation, parse_rotation)
      .examples({"rle565 encode logo.png -o initlogo.rle",
                 "rle565 encode logo.png -o initlogo.rle --size 480x800 --background 102030",
                 "rle565 encode photo.jpg -o initlogo.rle --size 1080x1920 --fit cover "
                 "--dither ordered"})
      .action([&options] {
        encode(options);
        return 0;
      });
}

void define_decode(Command command) {
  auto& options = command.values<DecodeOptions>();
  command.argument("IN.rle", kLogoHelp, options.input)
      .option("-o,--output", "OUT.png", "The PNG (or .bmp) to write, or - for standard output",
              options.output, Presence::kRequired)
      .option("--size", "WxH", kSizeHelp, options.size, parse_size)
      .examples({"rle565 decode initlogo.rle -o logo.png",
                 "adb exec-out cat /initlogo.rle | rle565 decode - -o logo.png --size 480x800"})
      .action([&options] {
        decode(options);
        return 0;
      });
}

void define_info(Command command) {
  auto& options = command.values<InfoOptions>();
  command.argument("IN.rle", kLogoHelp, options.input)
      .option("--size", "WxH", kSizeHelp, options.size, parse_size)
      .flag("--json", "Print JSON", options.json)
      .examples({"rle565 info initlogo.rle", "rle565 info initlogo.rle --json | jq .width"})
      .action([&options] {
        write_all(STDOUT_FILENO, bytes_of(info(options)), "standard output");
        return 0;
      });
}

void define_commands(Command& program) {
  define_encode(program.subcommand("encode", "Make a 565RLE logo from a picture"));
  define_decode(program.subcommand("decode", "Make a PNG from a 565RLE logo"));
  define_info(program.subcommand("info", "Tell a logo's format and size"));
  program.examples({"rle565 encode logo.png -o initlogo.rle --size 480x800 --fit contain",
                    "rle565 decode initlogo.rle -o logo.png", "rle565 info initlogo.rle"});
}

}  // namespace
}  // namespace triptych::rle565

int main(int argc, char** argv) {
  return triptych::run_program("rle565", "Converts pictures to and from 565RLE (initlogo.rle).",
                               argc, argv, triptych::rle565::define_commands);
}
