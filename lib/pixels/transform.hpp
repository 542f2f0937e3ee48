#pragma once

#include "base/geometry.hpp"
#include "pixels/image.hpp"

namespace triptych {

/// Resamples with a cubic filter, with colours weighted by alpha so that hidden ones do not bleed.
Image scaled(const Image& picture, Size size);

/// Places a picture on a transparent canvas, scaling it as `fit` says and keeping its alpha.
Image placed(const Image& picture, Size canvas, Fit fit);

/// Blends over a background, as the device does, so that every pixel is opaque.
Image flattened(Image picture, Rgb background);
void flatten(std::span<Pixel> pixels, Rgb background);

/// Blends a picture over a canvas that may have alpha itself, with its corner at (x, y), clipped.
void draw_over(Image& canvas, const Image& picture, int x, int y);

/// Turns colours that are multiplied by their alpha into straight ones.
void unpremultiply(std::span<Pixel> pixels);

bool is_opaque(std::span<const Pixel> pixels);

/// `placed`, then `flattened`: the upright screen.
Image on_canvas(const Image& picture, Size canvas, Fit fit, Rgb background);

/// Turns by 0, 90, 180 or 270 degrees clockwise.
Image rotated(Image picture, int degrees);

/// Swaps left and right.
Image mirrored(Image picture);

/// An area that lies inside the picture.
Image cropped(const Image& picture, const Rect& area);

}  // namespace triptych
