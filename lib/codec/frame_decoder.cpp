#include "codec/frame_decoder.hpp"

#include "base/error.hpp"
#include "codec/file_type.hpp"
#include "codec/png/plain_reader.hpp"
#include "codec/row_reader.hpp"

namespace triptych {
namespace {

std::unique_ptr<RowReader> frame_reader(ByteView file, std::string_view name) {
  const FileType type = file_type(file);
  if (type == FileType::kPng)
    return png_reader(file, name);
  if (type == FileType::kJpeg)
    return jpeg_reader(file, name);
  throw Error("{}: not a PNG or a JPEG; save it as one of those", name);
}

}  // namespace

void decode_frame(ByteView file, std::string_view name, Image& image) {
  if (!decode_plain_png(file, image))
    frame_reader(file, name)->read_all(image);
}

Size frame_size(ByteView file, std::string_view name) { return frame_reader(file, name)->size(); }

}  // namespace triptych
