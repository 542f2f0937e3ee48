#pragma once

#include <optional>
#include <span>
#include <string_view>

#include "still/size_inference.hpp"

namespace triptych {

/// One way to read a file that has no header.
struct Reading {
  PixelCoding coding;
  SizeGuess guess;  ///< It has at least one size.
};

/// Tells 565RLE from raw pixels, given the size. Throws Error if neither has that size.
Reading read_headerless_at(ByteView file, std::string_view name, Size size);

/// Tells 565RLE from raw pixels, and infers the size. Throws Error if it is neither.
Reading read_headerless(ByteView file, std::string_view name, std::span<const Size> expected);

}  // namespace triptych
