#pragma once

#include "bootart/check/report.hpp"
#include "bootart/subject.hpp"

namespace triptych::bootart {

/// A still logo as the plainest BMP or 565RLE that suits the device.
Bytes mended_still(const ArtFile& file, const Device& device);

/// The file without the fixable findings of its report. With none, the same bytes.
/// Gives nothing if mending would lose artwork.
std::optional<Bytes> mended(const ArtFile& file, const FileReport& report, const Device& device);

}  // namespace triptych::bootart
