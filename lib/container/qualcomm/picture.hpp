#pragma once

// One picture of a splash.img: a SPLASH!! header with its payload, or a BMP.

#include <cstddef>
#include <string_view>

#include "base/bytes.hpp"
#include "pixels/image.hpp"

namespace triptych::container {

inline constexpr std::size_t kSplashBlock = 512;

enum class SplashCoding { kRaw, kRle, kBmp };

struct SplashPicture {
  SplashCoding coding;
  Size size;
  ByteView bytes;  ///< From the header to the last pixel.
};

bool starts_splash_picture(ByteView data);

/// Checks and measures the picture at the start of `data`.
SplashPicture read_splash_picture(ByteView data, std::string_view name);

Image decode_splash_picture(const SplashPicture& picture, std::string_view name);

/// An opaque picture, coded as `older` is and with the rest of its header. A BMP gets 24 bits.
Bytes encode_splash_picture(const Image& picture, const SplashPicture& older);

}  // namespace triptych::container
