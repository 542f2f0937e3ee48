#pragma once

// What kind of file some bytes are. The kinds themselves are listed in format_table.hpp.

#include <cstddef>
#include <memory>
#include <optional>
#include <string_view>

#include "base/bytes.hpp"
#include "base/error.hpp"
#include "codec/row_reader.hpp"

namespace triptych {

/// The kinds that some code singles out. A new format needs no value of its own.
enum class FileType {
  kUnknown,  ///< No signature, as in 565RLE and raw pixels.
  kPng,
  kJpeg,
  kWebp,
  kBmp,
  kGif,
  kGzip,
  kZip,
  kSplash,     ///< A Qualcomm splash.img, the one partition that a device draws.
  kArtwork,    ///< Any other picture or video that the host tools read.
  kPartition,  ///< Any other partition that `bootart unpack` reads.
  kForeign,    ///< Only named.
};

struct Format {
  FileType type = FileType::kUnknown;
  /// Follows "is" in a message: "a WebP picture".
  std::string_view name;
  bool (*matches)(ByteView file) = nullptr;
  /// What to do with such a file where it is of no use. Empty if nothing in particular helps.
  std::string_view advice;
  /// For the formats that the device decodes: the stored samples. The bytes must outlive them.
  std::unique_ptr<RowReader> (*rows)(ByteView file, std::string_view name) = nullptr;
};

/// Every signature lies within this many bytes of a file's start.
inline constexpr std::size_t kSignatureBytes = std::size_t{64} << 10;

/// The first row of the table that matches, or a format of the type `kUnknown`.
const Format& identify(ByteView file);
inline FileType file_type(ByteView file) { return identify(file).type; }

/// "NAME: is a PDF document, not WANTED; ADVICE", with `otherwise` if the format has no advice.
Error wrong_format(std::string_view name, const Format& format, std::string_view wanted,
                   std::string_view otherwise);

/// Whether these bytes lie at `offset`.
inline bool has_signature(ByteView file, std::string_view signature, std::size_t offset = 0) {
  return offset <= file.size() && text_of(file.subspan(offset)).starts_with(signature);
}

/// A text as a template's argument. It may hold zeros.
template <std::size_t kSize>
struct Signature {
  // NOLINTNEXTLINE(google-explicit-constructor)
  consteval Signature(const char (&text)[kSize]) {
    for (std::size_t i = 0; i < kSize; ++i)
      bytes[i] = text[i];
  }
  char bytes[kSize]{};
};

/// For `Format::matches`: whether one of the signatures lies at `kOffset`.
template <std::size_t kOffset, Signature... kSignatures>
bool has_at(ByteView file) {
  return (has_signature(file, {kSignatures.bytes, sizeof kSignatures.bytes - 1}, kOffset) || ...);
}

inline constexpr std::string_view kSplashSignature = "SPLASH!!";

/// Where the first picture of a Qualcomm splash.img starts: its header, or in newer images a BMP.
std::optional<std::size_t> first_splash_picture(ByteView file);

}  // namespace triptych
