#include "codec/frame_decoder.hpp"

#include "base/error.hpp"
#include "codec/file_type.hpp"
#include "codec/png/chunks.hpp"

namespace triptych {
namespace {

std::unique_ptr<RowReader> frame_reader(ByteView file, std::string_view name) {
  const Format& format = identify(file);
  if (format.rows != nullptr)
    return format.rows(file, name);
  throw Error("{}: {}not a PNG or a JPEG, nor a still WebP; save it as one of those", name,
              format.type == FileType::kUnknown ? "" : fmt::format("is {}, ", format.name));
}

}  // namespace

Opacity decode_frame(ByteView file, std::string_view name, Image& image) {
  frame_reader(file, name)->read_all(image);
  const std::optional<PngHead> png = read_png_head(file);
  const bool is_opaque = png ? png->color_type == PngHead::kRgb && png->transparency.empty()
                             : file_type(file) == FileType::kJpeg;
  return is_opaque ? Opacity::kOpaque : Opacity::kUnknown;
}

Size frame_size(ByteView file, std::string_view name) { return frame_reader(file, name)->size(); }

}  // namespace triptych
