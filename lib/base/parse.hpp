#pragma once

// Values that users type. Each function throws UsageError, saying what it expected.

#include <functional>
#include <string_view>

#include "base/geometry.hpp"

namespace triptych {

/// A whole number from `lowest` to `highest`.
int parse_int(std::string_view text, int lowest, int highest);
/// `parse_int` with its range bound, for `Command::option`.
std::function<int(std::string_view)> int_between(int lowest, int highest);

/// WxH. A size past the limits of a picture is an Error.
Size parse_size(std::string_view text);
/// RRGGBB or RGB in hexadecimal, with or without #, or one of the basic names of CSS.
Rgb parse_color(std::string_view text);
/// Degrees clockwise, as 0, 90, 180 or 270.
int parse_rotation(std::string_view text);
/// center, contain, cover, stretch or shrink.
Fit parse_fit(std::string_view text);

}  // namespace triptych
