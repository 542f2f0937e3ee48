#pragma once

// Pictures that the core decodes, for hosted code.

#include <bootlogo/bootlogo.h>

#include <string_view>

#include "image/image.hpp"

namespace triptych {

/// Turns the result of a `bootlogo_open` function into an Error that names the file.
void check_opened(int error, std::string_view name);

/// An opened picture at its own size, blended over `background`.
Image render(const bootlogo_image& image, Rgb background = 0);

}  // namespace triptych
