#include "pixels/palette.hpp"

#include <unordered_map>

namespace triptych {

std::optional<Indexed> indexed_exactly(std::span<const Pixel> pixels, Pixel ignored) {
  Indexed result;
  result.indices.reserve(pixels.size());
  std::unordered_map<Pixel, std::uint8_t> index_of;
  for (std::size_t start = 0, end = 0; start < pixels.size(); start = end) {
    while (end < pixels.size() && pixels[end] == pixels[start])
      ++end;
    const auto [entry, is_new] = index_of.try_emplace(pixels[start] | ignored, index_of.size());
    if (index_of.size() > 256)
      return std::nullopt;
    if (is_new)
      result.palette.push_back(entry->first);
    result.indices.resize(end, entry->second);
  }
  return result;
}

}  // namespace triptych
