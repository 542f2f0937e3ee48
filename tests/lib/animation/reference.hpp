#pragma once

// What a frame should look like, by plain arithmetic that shares no code with the player.

#include "animation/zip/description.hpp"
#include "pixels/image.hpp"

namespace triptych::test {

/// A PNG or a JPEG as stb_image decodes it.
Image decoded_by_stb(ByteView file);

/// Each pixel blended over a colour.
Image over_color(Image picture, Rgb background);
/// Each pixel's R, G, B and A taken as the weights of four colours.
Image weighted_colors(Image picture, const Palette& colors);
/// Each pixel `share` of the way to a colour.
Image faded_to(Image picture, Rgb color, double share);
/// As a GPU with bilinear filtering stretches a texture.
Image stretched_to(const Image& picture, Size size);

}  // namespace triptych::test
