#include <bootlogo/bootlogo.h>

#include "base/error.hpp"
#include "base/parse.hpp"
#include "rle565/filter_program.hpp"
#include "rle565/filters.hpp"

int main(int argc, char** argv) {
  using namespace triptych;
  bool wants_rle = false;
  int width = 0;
  const auto convert = [&] {
    if (wants_rle && width != 0)
      throw UsageError("-rle and -w exclude each other; 'rle565 encode --dither' does both");
    if (wants_rle)
      rle565::rgb_to_rle();
    else if (width != 0)
      rle565::rgb_to_dithered_raw(width);
    else
      rle565::rgb_to_raw();
    return 0;
  };
  return rle565::run_filter(
      "to565", "Converts raw RGB24 on standard input to RGB565 on standard output.", argc, argv,
      [&](Command& command) {
        command.flag("--rle", "Write 565RLE, not raw pixels (also -rle)", wants_rle)
            .option("-w,--width", "WIDTH", "Dither rows of this many pixels", width,
                    int_between(1, BOOTLOGO_MAX_SIDE))
            .examples({"to565 -rle <logo.rgb >initlogo.rle",
                       "convert logo.png -depth 8 rgb:- | to565 -w 480 >logo.raw"})
            .action(convert);
      });
}
