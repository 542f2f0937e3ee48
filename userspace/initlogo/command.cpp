#include "initlogo/command.hpp"

#include "base/parse.hpp"
#include "display/boot_settings.hpp"
#include "initlogo/initlogo.hpp"
#include "system/command_line.hpp"

namespace triptych {

int run_initlogo(const std::vector<char*>& words) {
  InitlogoOptions options;
  return CommandLine("initlogo", "[OPTIONS] [FILE]",
                     "Shows a still logo on the framebuffer, and leaves it up.\n"
                     "FILE is 565RLE, BMP, PNG, JPEG or raw pixels (default: /initlogo.rle).")
      .option("fb", "PATH", "The framebuffer (default: /dev/fb0 or /dev/graphics/fb0)",
              options.framebuffer)
      .option("size", "WxH", "The picture's size (default: inferred)", options.size, parse_size)
      .option("rotate", "DEG", "Degrees clockwise (default: as the kernel's logo)",
              options.rotation, parse_rotation)
      .option("background", "#RRGGBB", "Around the picture (default: as the kernel's logo)",
              options.background, parse_color)
      .option("pos", "X,Y", "m centres, -1 is the far edge (default: as the kernel's logo)",
              options.position, parse_logo_position)
      .option("wait", "SECONDS", "How long to wait for the framebuffer (default: 2)",
              options.wait_seconds, int_between(0, 3600))
      .option("banner", "TEXT", "What the text console says if the logo cannot be shown",
              options.banner)
      .flag("unlink", "Delete the file once it is on screen", options.unlinks)
      .examples({"initlogo", "initlogo /logo.bmp --rotate 90 --background '#102030'"})
      .run(words, 1, [&options](const CommandLine::Operands& files) {
        if (!files.empty())
          options.file = files.front();
        show_initlogo(options);
        return 0;
      });
}

}  // namespace triptych
