#pragma once

#include <cstddef>
#include <optional>
#include <string_view>

#include "base/bytes.hpp"

namespace triptych {

enum class FileType { kUnknown, kPng, kJpeg, kBmp, kGif, kPsd, kPnm, kGzip };

/// Whether these bytes lie at `offset`.
bool has_signature(ByteView file, std::string_view signature, std::size_t offset = 0);

/// What a file's signature says that it is. The first 32 bytes are enough.
FileType file_type(ByteView start);

/// Names a well-known kind of file that is not read here, such as "a WebP picture", or is empty.
std::string_view foreign_format(ByteView start);

/// Where the first picture of a Qualcomm splash.img starts: its header, or in newer images a BMP.
std::optional<std::size_t> first_splash_picture(ByteView file);

inline constexpr std::string_view kSplashSignature = "SPLASH!!";

}  // namespace triptych
