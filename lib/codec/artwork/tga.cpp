#include <stb_image.h>

#include <algorithm>
#include <memory>

#include "base/limits.hpp"
#include "codec/format_table.hpp"

namespace triptych {
namespace {

/// Feeds stb_image, and notices a cut file, whose missing part stb_image would make up.
struct StbInput {
  static int read(void* user, char* target, int wanted) {
    StbInput& input = *static_cast<StbInput*>(user);
    const std::size_t count = std::min(input.unread.size(), static_cast<std::size_t>(wanted));
    if (input.read_ahead == nullptr)
      input.read_ahead = target;
    if (count < (target == input.read_ahead ? 1 : static_cast<std::size_t>(wanted)))
      input.is_cut = true;
    std::copy_n(input.unread.begin(), count, target);
    input.unread = input.unread.subspan(count);
    return static_cast<int>(count);
  }
  static void skip(void* user, int count) {
    ByteView& unread = static_cast<StbInput*>(user)->unread;
    unread = unread.subspan(std::min(unread.size(), static_cast<std::size_t>(count)));
  }
  static int is_at_end(void* user) { return static_cast<StbInput*>(user)->unread.empty() ? 1 : 0; }

  ByteView unread;
  const char* read_ahead = nullptr;  ///< stb_image's own buffer, which need not be filled.
  bool is_cut = false;
};

/// What stb_image leaves out: rows from right to left, and a fourth byte that is not alpha.
void mend_tga(ByteView file, Image& picture) {
  const int descriptor = file[17];
  for (int y = 0; y < picture.height() && (descriptor & 0x10) != 0; ++y)
    std::ranges::reverse(picture.row(y));
  if (std::ranges::all_of(picture.pixels(), [](Pixel pixel) { return pixel >> 24 == 0; })) {
    for (Pixel& pixel : picture.pixels())
      pixel |= (descriptor & 0x0f) == 0 ? kOpaque : 0;
  }
}

}  // namespace

Image decode_tga(ByteView file, std::string_view name) {
  const auto damaged = [&](std::string_view cause) {
    return Error("{}: cannot read this TGA ({}); save it as a PNG", name, cause);
  };

  int width = 0;
  int height = 0;
  if (stbi_info_from_memory(file.data(), static_cast<int>(file.size()), &width, &height, nullptr) ==
      0)
    throw damaged("an unknown variant");
  const Size size = checked_picture_size(width, height, name);
  // A TGA packs no more than 128 pixels into two bytes.
  if (size.area() / 64 > file.size())
    throw damaged("it is cut short");

  StbInput input{file};
  const stbi_io_callbacks callbacks{StbInput::read, StbInput::skip, StbInput::is_at_end};
  const std::unique_ptr<stbi_uc, void (*)(void*)> samples(
      stbi_load_from_callbacks(&callbacks, &input, &width, &height, nullptr, 4), stbi_image_free);
  if (input.is_cut || !samples || size != Size{width, height})
    throw damaged(input.is_cut || samples ? "it is cut short" : stbi_failure_reason());

  Image picture(size);
  const stbi_uc* sample = samples.get();
  for (Pixel& pixel : picture.pixels()) {
    pixel = Pixel{sample[3]} << 24 | sample[0] << 16 | sample[1] << 8 | sample[2];
    sample += 4;
  }
  mend_tga(file, picture);
  return picture;
}

}  // namespace triptych
