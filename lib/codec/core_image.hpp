#pragma once

// Pictures that the core decodes, for hosted code.

#include <bootlogo/bootlogo.h>

#include <string_view>

#include "base/bytes.hpp"
#include "pixels/image.hpp"

namespace triptych {

/// Turns the result of a `bootlogo_open` function into an Error that names the file.
void check_opened(int error, std::string_view name);

/// Raw pixels that fill `size` with no padding, as a picture. They must outlive it.
bootlogo_image opened_pixels(ByteView pixels, Size size, std::uint32_t format);

/// An opened picture at its own size, blended over `background`.
Image render(const bootlogo_image& image, Rgb background = 0);

}  // namespace triptych
