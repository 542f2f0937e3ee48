#pragma once

// How artwork meets the screen.

#include <optional>
#include <string_view>

#include "bootart/files.hpp"
#include "pixels/image.hpp"

namespace triptych::bootart {

/// A share of the screen's width and height, or else pixels.
struct LogoSize {
  int percent = 0;
  Size pixels;

  bool operator==(const LogoSize&) const = default;
};

/// N% or WxH. Throws UsageError.
LogoSize parse_logo_size(std::string_view text);

struct Corner {
  int x = 0;
  int y = 0;

  bool operator==(const Corner&) const = default;
};

/// X,Y. Throws UsageError.
Corner parse_corner(std::string_view text);

struct LaidOut {
  /// As it was decoded or drawn.
  Image picture;
  /// Transparent around the picture.
  Image screen;
  /// Whether a part is cut off, where that is not what the fit is for.
  bool is_cropped = false;
};

/// With neither a fit nor a logo size, the picture decides:
/// - one of the screen's shape fills it, unless it would be enlarged twofold or more;
/// - any other that is too large, and any other drawing, sits well within it;
/// - the rest keep their pixels, at the centre.
struct Layout {
  Size screen;
  std::optional<Fit> fit;
  std::optional<LogoSize> logo_size;
  /// Of the logo, in place of the centre. Only a fit or a logo size then scales it.
  std::optional<Corner> corner;

  /// A drawing is drawn at its final size.
  LaidOut lay_out(const ArtFile& file) const;
  LaidOut lay_out(Image picture) const;

  bool operator==(const Layout&) const = default;
};

}  // namespace triptych::bootart
