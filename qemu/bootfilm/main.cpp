#include "base/command.hpp"
#include "base/parse.hpp"
#include "qemu/bootfilm/film_boot.hpp"

namespace triptych {
namespace {

void define(Command& command) {
  auto& request = command.values<qemu::FilmRequest>();
  command.argument("ARGS", "The QEMU command, one word a line", request.command_file)
      .option("--kit", "DIR", "The kit that the image holds", request.kit, Presence::kRequired)
      .option("-o,--output", "GIF", "The film (default: boot.gif)", request.gif)
      .option("--gif-size", "WxH", "Shrink the film to this size", request.gif_size, parse_size)
      .option("--log", "FILE", "Keep the serial console's text", request.log)
      .option("--rotate", "DEG", "The image's rotation", request.screen.rotation, parse_rotation)
      .option("--background", "#RRGGBB", "The colour around a small logo",
              request.screen.background, parse_color)
      .flag("--rgb565", "The screen has 16 bits", request.screen.is_565)
      .option("--gap-before", "STAGE", "Let the screen be off before this stage",
              request.judging.gap_before)
      .option("--timeout", "SECONDS", "Give up after this long (default: 600)",
              request.timeout_seconds, int_between(1, 86'400))
      .flag("--window", "Also show the machine in a window", request.in_window)
      .flag("--strict", "Exit 1 on a black or foreign frame, or a missing stage", request.is_strict)
      .examples({"bootfilm build/demo/qemu.args --kit build/demo/kit -o boot.gif --strict"})
      .action([&request] {
        qemu::film_boot(request);
        return 0;
      });
}

}  // namespace
}  // namespace triptych

int main(int argc, char** argv) {
  return triptych::run_program("bootfilm", "Records a boot in QEMU, and judges each frame.", argc,
                               argv, triptych::define);
}
