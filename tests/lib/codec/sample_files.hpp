#pragma once

// Picture files written from their specifications, with no code of the product's.

#include <string_view>
#include <vector>

#include "base/bytes.hpp"
#include "pixels/image.hpp"

namespace triptych::test {

Bytes joined(std::initializer_list<ByteView> parts);
Bytes zlib_stream(ByteView data, int level = 1);

/// A ring and a bar on a plain ground, off centre, in exact 565 colours.
Image sample_logo(Size size);

/// Little-endian pixels with no header: the top bits as RGB565, or B, G, R, A.
Bytes raw_565(const Image& picture);
Bytes raw_32(const Image& picture);

struct PngForm {
  int color_type = 2;
  int depth = 8;
  bool is_interlaced = false;
};

Bytes png_chunk(std::string_view type, ByteView body);
/// A PNG around a zlib stream, which is split over two chunks. `chunks` come before it.
Bytes png_around(ByteView stream, Size size, PngForm form, ByteView chunks = {});
/// A valid PNG with random filters and samples, and long stretches that repeat, as in artwork.
Bytes random_png(Size size, PngForm form, unsigned seed);

struct ApngFrame {
  Image picture;
  int x = 0;
  int y = 0;
  int disposal = 0;
  bool blends = false;
  int delay_in_60ths = 6;
};
/// An RGBA APNG. With a `cover`, that is the picture for other readers, and no frame.
Bytes apng_file(Size size, const std::vector<ApngFrame>& frames, const Image* cover = nullptr);

/// A Photoshop file of 8 bits whose channels are these planes, plain or in runs of one byte.
Bytes psd_file(Size size, int mode, const std::vector<Bytes>& planes, bool is_packed);

enum class JpegForm { kBaseline, kProgressive, kGrey, kCmyk };

Bytes jpeg_file(const Image& picture, JpegForm form = JpegForm::kBaseline);
/// A JPEG with an EXIF orientation, from 1 to 8.
Bytes with_orientation(ByteView jpeg, int orientation, bool is_big_endian);

/// Black pictures that are cheap to make at any size.
Bytes black_png(Size size);
Bytes black_jpeg(Size size);
Bytes black_bmp(Size size);
Bytes black_gif(Size size);
Bytes black_tga(Size size);
Bytes black_psd(Size size);
Bytes black_pbm(Size size);
Bytes black_rle565(Size size);

}  // namespace triptych::test
