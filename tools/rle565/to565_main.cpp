#include <bootlogo/bootlogo.h>

#include "base/error.hpp"
#include "base/parse.hpp"
#include "rle565/filter_program.hpp"
#include "rle565/filters.hpp"

namespace triptych::rle565 {
namespace {

void convert(bool wants_rle, int width) {
  if (wants_rle && width != 0)
    throw UsageError("-rle and -w exclude each other; 'rle565 encode --dither' does both");
  if (wants_rle)
    rgb_to_rle();
  else if (width != 0)
    rgb_to_dithered_raw(width);
  else
    rgb_to_raw();
}

void define_to565(Command& command) {
  auto& wants_rle = command.values<bool>();
  auto& width = command.values<int>();
  command.flag("--rle", "Write 565RLE, not raw pixels (also -rle)", wants_rle)
      .option("-w,--width", "WIDTH", "Dither rows of this many pixels", width,
              int_between(1, BOOTLOGO_MAX_SIDE))
      .examples({"to565 -rle <logo.rgb >initlogo.rle",
                 "convert logo.png -depth 8 rgb:- | to565 -w 480 >logo.raw"})
      .action([&] {
        convert(wants_rle, width);
        return 0;
      });
}

}  // namespace
}  // namespace triptych::rle565

int main(int argc, char** argv) {
  return triptych::rle565::run_filter(
      "to565", "Converts raw RGB24 on standard input to RGB565 on standard output.", argc, argv,
      triptych::rle565::define_to565);
}
