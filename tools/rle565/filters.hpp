#pragma once

// Android's filters between RGB24 and 565. Each reads standard input and writes standard output.

namespace triptych::rle565 {

void rgb_to_raw();
/// Android's own Floyd-Steinberg dithering, which rounds down, for rows of this width.
void rgb_to_dithered_raw(int width);
/// This and `rle_to_rgb` print "N pixels" on standard error.
void rgb_to_rle();

void raw_to_rgb();
void rle_to_rgb();

}  // namespace triptych::rle565
