#pragma once

#include <memory>
#include <string_view>

#include "animation/overlay/typeface.hpp"

namespace triptych {

/// Whether the file begins as a TrueType or OpenType font does, or a collection of them.
bool is_outline_font(ByteView file);

/// Opens such a font with FreeType, or throws. `name` is for errors. Threads may share it.
std::unique_ptr<Typeface> open_outline_font(Bytes file, std::string_view name);

/// The font that is compiled in, with Latin, Greek and Cyrillic. It is opened on first use.
const Typeface& builtin_typeface();

}  // namespace triptych
