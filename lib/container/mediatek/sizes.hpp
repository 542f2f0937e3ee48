#pragma once

#include <functional>
#include <map>

#include "container/partition.hpp"
#include "still/size_inference.hpp"

namespace triptych::container {

/// Infers the depth and the sizes that a logo.bin does not store. Entries of one length nearly
/// always share a size, so those that show theirs clearly speak for a blank screen or a thin digit.
class MediatekSizes {
 public:
  /// Gives an entry's raw pixels, which last until the next call.
  using PixelsOf = std::function<ByteView(std::size_t index)>;

  MediatekSizes(std::size_t count, std::optional<Size> screen, PixelsOf pixels_of);

  Entry entry(std::size_t index) const;

 private:
  PixelCoding shared_depth(std::size_t count) const;
  PixelCoding depth_for(ByteView pixels) const;
  bool is_screen(ByteView pixels) const;
  std::vector<Size> sizes_by_votes(std::size_t length) const;
  std::optional<Size> as_strip(const PixelRuns& runs) const;

  std::optional<Size> screen_;
  PixelsOf pixels_of_;
  PixelCoding depth_;
  /// By an entry's length in bytes: the size of each one that is sure of it.
  std::map<std::size_t, std::vector<Size>> votes_;
  /// The first entry that seems to have each width.
  std::map<int, std::size_t> likely_widths_;
};

}  // namespace triptych::container
