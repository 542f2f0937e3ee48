#include "bootanimation/frame_dump.hpp"

#include "base/error.hpp"
#include "codec/png/writer.hpp"
#include "system/folder.hpp"

namespace triptych {
namespace {

std::string dump_name(std::uint64_t tick) { return fmt::format("{:06}.png", tick); }

}  // namespace

void FrameDump::add(const Image& picture) {
  if (picture != last_picture_) {
    last_picture_ = picture;
    last_png_ = encode_png(picture, PngEffort::kFast);
  }
  folder_.write(dump_name(ticks_++), last_png_);
}

void FrameDump::commit() {
  const Folder target(path_);
  for (std::uint64_t tick = ticks_; target.has(dump_name(tick)); ++tick)
    folder_.retire(dump_name(tick));
  folder_.commit();
}

}  // namespace triptych
