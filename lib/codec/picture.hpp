#pragma once

// Artwork, for the host tools: any picture that the table of formats has a reader for.

#include <functional>
#include <memory>
#include <string>
#include <string_view>

#include "base/bytes.hpp"
#include "codec/file_type.hpp"
#include "codec/movie.hpp"
#include "codec/row_reader.hpp"
#include "pixels/image.hpp"

namespace triptych {

/// Given a drawing's own size, says at which size to draw it. Pictures made of pixels do not ask.
using DrawnSize = std::function<Size(Size own)>;

/// Decodes a picture upright and with its alpha, with or without gzip around it. Of a movie it
/// gives the first frame.
Image decode_picture(ByteView file, std::string_view name, const Format& format,
                     const DrawnSize& size = {});
inline Image decode_picture(ByteView file, std::string_view name) {
  return decode_picture(file, name, identify(file));
}

/// `decode_picture` of a file, or of standard input for "-".
Image load_picture(const std::string& path);

/// `load_picture` by rows. A PNG that is not interlaced, or an upright JPEG, is never whole in
/// memory.
std::unique_ptr<RowReader> open_picture(const std::string& path, const DrawnSize& size = {},
                                        const Format& (*format_of)(ByteView) = identify);

/// The frames of a GIF, an APNG, an animated WebP or a video, and nothing for any other file.
/// `file` must outlive them.
std::unique_ptr<Movie> open_movie(ByteView file, std::string_view name, const Format& format,
                                  Rate rate = {});

/// The rows of a picture in memory.
std::unique_ptr<RowReader> rows_of(Image picture);

}  // namespace triptych
