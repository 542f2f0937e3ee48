#include "bootanimation/pacer.hpp"

#include <algorithm>

namespace triptych {
namespace {

constexpr std::int64_t kNanosecondsASecond = 1'000'000'000;

}  // namespace

void Pacer::restart(Time now, int fps) {
  origin_ = now;
  tick_ = 0;
  fps_ = fps;
}

void Pacer::advance(std::uint64_t ticks, int fps) {
  tick_ += ticks;
  origin_ += std::chrono::seconds(tick_ / fps_);
  tick_ %= fps_;
  if (fps != fps_)
    restart(due(0), fps);
}

Time Pacer::due(std::uint64_t ticks) const {
  constexpr std::uint64_t kFurthest = std::uint64_t{1} << 31;
  if (ticks > kFurthest)
    return Time::max();
  const auto tick = static_cast<std::int64_t>(tick_ + ticks);
  return origin_ + std::chrono::nanoseconds((tick * kNanosecondsASecond + fps_ - 1) / fps_);
}

std::uint64_t Pacer::ticks_begun(Time now) const {
  const std::int64_t elapsed = std::chrono::nanoseconds(std::max(now, origin_) - origin_).count();
  const std::uint64_t tick = elapsed / kNanosecondsASecond * fps_ +
                             elapsed % kNanosecondsASecond * fps_ / kNanosecondsASecond;
  return std::max(tick, tick_) - tick_;
}

}  // namespace triptych
