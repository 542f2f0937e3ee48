// The first page of a TIFF, through libtiff.

#include "base/limits.hpp"
#include "codec/format_table.hpp"

#ifdef TRIPTYCH_TIFF_SONAME
#include <tiffio.h>

#include <algorithm>
#include <array>
#include <cstdio>

#include "codec/artwork/shared_library.hpp"
#include "codec/jpeg/exif.hpp"
#include "pixels/channel_order.hpp"
#include "pixels/transform.hpp"

#define LIBTIFF(symbol) library_.function<decltype(symbol)>(#symbol)

namespace triptych {
namespace {

class TiffReader {
 public:
  TiffReader(ByteView file, std::string_view name)
      : file_(file),
        name_(name),
        library_(TRIPTYCH_TIFF_SONAME, name,
                 "install libtiff, or convert it with 'ffmpeg -i FILE out.png'"),
        tiff_(open(), LIBTIFF(TIFFClose)) {
    if (!tiff_)
      fail();
  }

  Image read() {
    const Size size = checked_picture_size(field<std::uint32_t>(TIFFTAG_IMAGEWIDTH),
                                           field<std::uint32_t>(TIFFTAG_IMAGELENGTH), name_);
    check_pieces(size);
    // libtiff would flip the picture but never turn it.
    const Orientation orientation = orientation_numbered(field<std::uint16_t>(TIFFTAG_ORIENTATION));
    LIBTIFF(TIFFSetField)(tiff_.get(), TIFFTAG_ORIENTATION, ORIENTATION_TOPLEFT);
    const bool is_premultiplied = keep_alpha_as_stored();

    Image picture(size);
    constexpr int kStopOnError = 1;
    if (LIBTIFF(TIFFReadRGBAImageOriented)(tiff_.get(), size.width, size.height,
                                           picture.pixels().data(), ORIENTATION_TOPLEFT,
                                           kStopOnError) == 0)
      fail();
    std::ranges::transform(picture.pixels(), picture.pixels().begin(), with_red_and_blue_swapped);
    if (is_premultiplied)
      unpremultiply(picture.pixels());
    return upright(std::move(picture), orientation);
  }

 private:
  static TiffReader& of(void* self) { return *static_cast<TiffReader*>(self); }

  static tmsize_t on_read(thandle_t self, void* target, tmsize_t wanted) {
    const ByteView file = of(self).file_;
    const ByteView rest = file.subspan(std::min<std::uint64_t>(of(self).position_, file.size()));
    const std::size_t count = std::min(rest.size(), static_cast<std::size_t>(wanted));
    std::copy_n(rest.begin(), count, static_cast<std::uint8_t*>(target));
    of(self).position_ += count;
    return static_cast<tmsize_t>(count);
  }

  static toff_t on_seek(thandle_t self, toff_t offset, int whence) {
    if (whence != SEEK_SET)
      offset += whence == SEEK_CUR ? of(self).position_ : of(self).file_.size();
    return of(self).position_ = offset;
  }

  [[gnu::format(printf, 4, 0)]] static int on_error(TIFF* /*tiff*/, void* self,
                                                    const char* /*module*/, const char* format,
                                                    va_list arguments) {
    if (auto& message = of(self).message_; message[0] == '\0')
      std::vsnprintf(message.data(), message.size(), format, arguments);
    return 1;
  }

  TIFF* open() {
    const std::unique_ptr<TIFFOpenOptions, void (*)(TIFFOpenOptions*)> options(
        LIBTIFF(TIFFOpenOptionsAlloc)(), LIBTIFF(TIFFOpenOptionsFree));
    if (!options)
      throw std::bad_alloc();
    LIBTIFF(TIFFOpenOptionsSetMaxSingleMemAlloc)(options.get(), tmsize_t{1} << 30);
    LIBTIFF(TIFFOpenOptionsSetErrorHandlerExtR)(options.get(), on_error, this);
    const auto ignore = [](TIFF*, void*, const char*, const char*, va_list) { return 1; };
    LIBTIFF(TIFFOpenOptionsSetWarningHandlerExtR)(options.get(), ignore, nullptr);
    return LIBTIFF(TIFFClientOpenExt)(
        "TIFF", "rm", this, on_read, [](thandle_t, void*, tmsize_t) { return tmsize_t{-1}; },
        on_seek, [](thandle_t) { return 0; },
        [](thandle_t self) { return toff_t{of(self).file_.size()}; }, nullptr, nullptr,
        options.get());
  }

  [[noreturn]] void fail(std::string_view cause = "") const {
    throw Error(
        "{}: cannot read this TIFF ({}); save it again with 8 or 16 bits a channel, or as a PNG",
        name_, cause.empty() ? message_.data() : cause);
  }

  template <typename Value>
  Value field(std::uint32_t tag) const {
    Value value = 0;
    LIBTIFF(TIFFGetField)(tiff_.get(), tag, &value);
    return value;
  }

  /// Refuses before any room is made for pixels that cannot be there.
  void check_pieces(Size size) const {
    const std::uint64_t tile = std::uint64_t{field<std::uint32_t>(TIFFTAG_TILEWIDTH)} *
                               field<std::uint32_t>(TIFFTAG_TILELENGTH);
    if (tile > std::max<std::uint64_t>(size.area() * 4, 1 << 24))
      fail("its tiles are far larger than the picture");
    if (field<std::uint16_t>(TIFFTAG_COMPRESSION) == COMPRESSION_NONE &&
        size.area() / 8 > file_.size())
      fail("it is cut short");
  }

  /// libtiff multiplies straight alpha into the colours, and so loses some of them, unless it takes
  /// that to be done. Returns whether it really is.
  bool keep_alpha_as_stored() {
    std::uint16_t count = 0;
    const std::uint16_t* stored = nullptr;
    if (LIBTIFF(TIFFGetField)(tiff_.get(), TIFFTAG_EXTRASAMPLES, &count, &stored) == 0 ||
        count == 0)
      return false;
    std::vector<std::uint16_t> kinds(stored, stored + count);
    const bool is_premultiplied = kinds[0] == EXTRASAMPLE_ASSOCALPHA;
    kinds[0] = EXTRASAMPLE_ASSOCALPHA;
    LIBTIFF(TIFFSetField)(tiff_.get(), TIFFTAG_EXTRASAMPLES, count, kinds.data());
    return is_premultiplied;
  }

  ByteView file_;
  std::string_view name_;
  toff_t position_ = 0;
  std::array<char, 160> message_{};
  SharedLibrary library_;
  std::unique_ptr<TIFF, void (*)(TIFF*)> tiff_;
};

}  // namespace

Image decode_tiff(ByteView file, std::string_view name) { return TiffReader(file, name).read(); }

}  // namespace triptych

#else

triptych::Image triptych::decode_tiff(ByteView /*file*/, std::string_view name) {
  throw Error(
      "{}: is a TIFF picture, which this build does not read; convert it with 'ffmpeg -i FILE "
      "out.png'",
      name);
}

#endif
