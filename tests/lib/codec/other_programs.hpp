#pragma once

// Second opinions, and small helpers that these tests share.

#include <gmock/gmock.h>

#include <string>
#include <vector>

#include "base/bytes.hpp"
#include "base/error.hpp"
#include "pixels/image.hpp"

namespace triptych::test {

/// Every frame of each file as ffmpeg decodes it, one below the other. All files share one run.
std::vector<Image> decoded_by_ffmpeg(const std::vector<std::string>& paths,
                                     const std::vector<int>& widths);
Image decoded_by_ffmpeg(const std::string& path, int width);

Bytes gzipped(ByteView data);

/// Matches a function that throws an Error with this text in it.
inline auto fails_with(const std::string& cause) {
  return testing::ThrowsMessage<Error>(testing::HasSubstr(cause));
}

/// The names in a folder, hidden ones too, sorted.
std::vector<std::string> names_in(const std::string& folder);

}  // namespace triptych::test
