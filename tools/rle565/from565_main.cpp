#include "rle565/filter_program.hpp"
#include "rle565/filters.hpp"

int main(int argc, char** argv) {
  using namespace triptych;
  bool is_rle = false;
  return rle565::run_filter(
      "from565", "Converts RGB565 on standard input to raw RGB24 on standard output.", argc, argv,
      [&](Command& command) {
        command.flag("--rle", "Read 565RLE, not raw pixels (also -rle)", is_rle)
            .examples({"from565 -rle <initlogo.rle >logo.rgb",
                       "from565 </dev/fb0 | convert -depth 8 -size 480x800 rgb:- screen.png"})
            .action([&] {
              (is_rle ? rle565::rle_to_rgb : rle565::raw_to_rgb)();
              return 0;
            });
      });
}
