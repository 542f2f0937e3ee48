#pragma once

#include <cstdint>

#include "base/geometry.hpp"

namespace triptych::bench {

/// How bootloaders usually copy the rows of a 24-bit BMP to a 32-bit screen: a byte at a time.
void copy_by_bytes(const std::uint8_t* rows, Size size, std::uint8_t* screen);

}  // namespace triptych::bench
