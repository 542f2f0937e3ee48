#pragma once

#include <bootlogo/bootlogo.h>

#include <optional>
#include <string_view>
#include <vector>

#include "base/bytes.hpp"
#include "codec/file_type.hpp"
#include "pixels/image.hpp"

namespace triptych {

enum class LogoKind { kBmp, kRle565, kRaw565, kRaw32, kPng, kJpeg, kSplash };

/// A few words for users, such as "565RLE" or "raw 32-bit pixels".
std::string_view describe(LogoKind kind);

/// What is known about a logo that does not store its size.
struct LogoHints {
  std::optional<Size> size;        ///< From the user. It is never overruled.
  std::optional<Size> screen;      ///< The upright screen that will show it.
  int stride = 0;                  ///< That screen's row length in pixels, with its padding.
  const Format* format = nullptr;  ///< If the caller has asked already.
};

/// A still logo of any kind that devices ship, known by content and ready to draw: BMP, 565RLE, raw
/// 16- or 32-bit pixels, PNG, JPEG or a Qualcomm splash.img, with or without gzip around it.
class StillLogo {
 public:
  /// Throws Error if the file is no logo. An unsure size is no error (see `candidates`), unless a
  /// screen is hinted and the pixels make a picture at no size, as when the file is cut short.
  StillLogo(Bytes file, std::string_view name, const LogoHints& hints = {});
  StillLogo(const StillLogo&) = delete;
  StillLogo& operator=(const StillLogo&) = delete;

  LogoKind kind() const { return kind_; }
  /// The stored size, with any row padding.
  Size size() const { return {static_cast<int>(image_.width), static_cast<int>(image_.height)}; }
  /// Whether the size came from the pixels, and not from the file's header or the user.
  bool is_size_inferred() const { return is_size_inferred_; }
  /// Empty if the size is sure. Else the likely sizes, best first; the first is in use.
  const std::vector<Size>& candidates() const { return candidates_; }
  /// Whether no size makes the rows line up, as in noise or a file that is cut short.
  bool is_shapeless() const { return is_shapeless_; }
  /// Whether it was made for the hinted screen's padded stride, as 1088 is for 1080.
  bool is_padded() const { return is_padded_; }

  /// The bytes that are drawn from: for 565RLE, the records, without any gzip.
  ByteView data() const { return file_; }
  /// For `bootlogo_draw`.
  const bootlogo_image& image() const { return image_; }
  /// Centred with the background all round; a padded logo starts at the left edge.
  bootlogo_placement placement(int rotation = 0, Rgb background = 0) const;
  /// Paints the whole surface with `placement`.
  void draw(const bootlogo_surface& surface, int rotation = 0, Rgb background = 0) const;
  /// The picture alone, opaque, at its stored size.
  Image to_image(Rgb background = 0) const;

 private:
  bool open_by_signature(std::string_view name, const Format& format);
  bool open_if_surely_rle(std::string_view name, const LogoHints& hints);
  void open_headerless(std::string_view name, const LogoHints& hints);

  Bytes file_;
  bootlogo_image image_{};
  LogoKind kind_ = LogoKind::kBmp;
  std::vector<Size> candidates_;
  bool is_size_inferred_ = false;
  bool is_shapeless_ = false;
  bool is_padded_ = false;
};

}  // namespace triptych
