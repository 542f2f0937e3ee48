#pragma once

#include <string>

namespace triptych::rle565 {

/// Throws if `output` is the input itself, or "-" at a terminal, which has no use for binary data.
void check_output(const std::string& input, const std::string& output);

}  // namespace triptych::rle565
