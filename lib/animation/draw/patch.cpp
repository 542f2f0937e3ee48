#include "animation/draw/patch.hpp"

#include <algorithm>
#include <cstring>

namespace triptych {

Rect changed_area(const Image& before, const Image& after) {
  if (before.size() != after.size())
    return whole(after.size());
  const int width = after.width();
  const auto differs = [&](int y, int x, int count) {
    return std::memcmp(before.row(y).data() + x, after.row(y).data() + x, count * sizeof(Pixel)) !=
           0;
  };
  int top = 0;
  int bottom = after.height();
  while (top < bottom && !differs(top, 0, width))
    ++top;
  if (top == bottom)
    return {};
  while (!differs(bottom - 1, 0, width))
    --bottom;

  // Only the margins outside what is already known to differ need a look.
  int left = width;
  int right = 0;
  for (int y = top; y < bottom; ++y) {
    const auto old_row = before.row(y);
    const auto new_row = after.row(y);
    if (differs(y, 0, left))
      left = static_cast<int>(std::mismatch(old_row.begin(), old_row.end(), new_row.begin()).first -
                              old_row.begin());
    if (differs(y, right, width - right))
      right = static_cast<int>(
          old_row.rend() - std::mismatch(old_row.rbegin(), old_row.rend(), new_row.rbegin()).first);
  }
  return {left, top, right - left, bottom - top};
}

void PatchCache::restart(std::size_t frames) {
  // Every patch saves one decode, so a loop that could never fit should not fill the memory.
  constexpr std::size_t kMostFairShares = 4;
  largest_ = std::min(budget_ / frames, budget_ / kMostFairShares) * kMostFairShares;
  patches_.clear();
  used_ = 0;
}

void PatchCache::store(int frame, const Image& picture, const Rect& area) {
  constexpr std::size_t kBookkeeping = 128;
  const std::size_t cost = area.size().area() * sizeof(Pixel) + kBookkeeping;
  if (cost > std::min(largest_, budget_ - used_))
    return;
  Patch patch{picture.size(), area};
  patch.pixels.reserve(area.size().area());
  for (int y = area.y; y < area.bottom(); ++y) {
    const auto row = picture.row(y).subspan(area.x, area.width);
    patch.pixels.insert(patch.pixels.end(), row.begin(), row.end());
  }
  patches_.emplace(frame, std::move(patch));
  used_ += cost;
}

bool PatchCache::has(int frame) const { return patches_.contains(frame); }

bool PatchCache::is_repeat(int frame) const {
  const auto found = patches_.find(frame);
  return found != patches_.end() && found->second.area.empty();
}

Rect PatchCache::apply(int frame, Image& picture) const {
  const auto& [size, area, pixels] = patches_.at(frame);
  picture.reshape(size);  // a patch that changes the size covers all of it
  for (int y = 0; y < area.height; ++y)
    std::copy_n(&pixels[static_cast<std::size_t>(y) * area.width], area.width,
                &picture.at(area.x, area.y + y));
  return area;
}

}  // namespace triptych
