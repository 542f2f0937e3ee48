#include "animation/overlay/outline_font.hpp"

#include <freetype/freetype.h>
#include <freetype/ftoutln.h>
#include <libdeflate.h>

#include <mutex>

#include "base/error.hpp"

namespace triptych {
namespace {

constexpr std::uint8_t kPackedFont[] = {
#include "font_gz.inc"
};

// Light strokes on a dark screen look thinner than their area says.
std::uint8_t strengthened(int coverage) { return std::min(coverage * 5 / 4, 255); }

class OutlineFont final : public Typeface {
 public:
  OutlineFont(Bytes file, std::string_view name) : file_(std::move(file)) {
    FT_Library library = nullptr;
    if (FT_Init_FreeType(&library) != 0)
      throw std::bad_alloc();
    library_.reset(library);
    if (FT_New_Memory_Face(library, file_.data(), std::ssize(file_), 0, &face_) != 0)
      throw Error("{}: the font is damaged or cut short; copy it again", name);
    if (!has_an_outline())
      throw Error("{}: the font has no outlines for Unicode characters; choose another", name);
  }

  // Fonts' own line spacings differ widely, and the room under the bar does not.
  LineMetrics metrics(int size) const override { return {size + size / 16, size * 11 / 8}; }

  std::optional<Glyph> glyph(char32_t code, int size, int phase) const override {
    const std::lock_guard lock(mutex_);
    const FT_UInt index = FT_Get_Char_Index(face_, code);
    if (index == 0 || !load(index, size))
      return std::nullopt;
    FT_GlyphSlot slot = face_->glyph;
    FT_Outline_Translate(&slot->outline, phase, 0);
    if (FT_Render_Glyph(slot, FT_RENDER_MODE_NORMAL) != 0)
      return std::nullopt;
    const FT_Bitmap& bitmap = slot->bitmap;
    Glyph glyph{{slot->bitmap_left, -slot->bitmap_top, static_cast<int>(bitmap.width),
                 static_cast<int>(bitmap.rows)},
                static_cast<int>(slot->advance.x)};
    for (int y = 0; y < glyph.box.height; ++y) {
      for (int x = 0; x < glyph.box.width; ++x)
        glyph.coverage.push_back(strengthened(bitmap.buffer[y * bitmap.pitch + x]));
    }
    return glyph;
  }

 private:
  // With no hinting, a preview matches the device whichever FreeType modules each has.
  bool load(FT_UInt index, int size) const {
    if (FT_Set_Pixel_Sizes(face_, 0, size) != 0 ||
        FT_Load_Glyph(face_, index, FT_LOAD_NO_HINTING | FT_LOAD_NO_BITMAP) != 0 ||
        face_->glyph->format != FT_GLYPH_FORMAT_OUTLINE)
      return false;
    constexpr FT_Pos kMostEms = 4;
    const FT_Pos reach = kMostEms * size * kSubpixels;
    const FT_Pos advance = face_->glyph->advance.x;
    FT_BBox box;
    FT_Outline_Get_CBox(&face_->glyph->outline, &box);
    return std::min(box.xMin, box.yMin) >= -reach && advance >= 0 &&
           std::max({box.xMax, box.yMax, advance}) <= reach;
  }

  bool has_an_outline() const {
    constexpr int kMostTries = 256;
    FT_UInt index = 0;
    FT_ULong code = FT_Get_First_Char(face_, &index);
    for (int tries = 0; index != 0 && tries < kMostTries; ++tries) {
      if (load(index, 16) && face_->glyph->outline.n_points > 0)
        return true;
      code = FT_Get_Next_Char(face_, code, &index);
    }
    return false;
  }

  Bytes file_;
  std::unique_ptr<FT_LibraryRec_, decltype(&FT_Done_FreeType)> library_{nullptr, FT_Done_FreeType};
  FT_Face face_ = nullptr;  // the library owns it
  mutable std::mutex mutex_;
};

Bytes unpacked_builtin_font() {
  // A gzip stream ends in its unpacked length.
  Bytes font(read_u32(kPackedFont, sizeof kPackedFont - 4));
  libdeflate_decompressor* const inflater = libdeflate_alloc_decompressor();
  if (inflater == nullptr)
    throw std::bad_alloc();
  libdeflate_gzip_decompress(inflater, kPackedFont, sizeof kPackedFont, font.data(), font.size(),
                             nullptr);
  libdeflate_free_decompressor(inflater);
  return font;
}

}  // namespace

bool is_outline_font(ByteView file) {
  const std::string_view tag = text_of(file).substr(0, 4);
  return tag == std::string_view("\0\1\0\0", 4) || tag == "OTTO" || tag == "true" || tag == "ttcf";
}

std::unique_ptr<Typeface> open_outline_font(Bytes file, std::string_view name) {
  return std::make_unique<OutlineFont>(std::move(file), name);
}

const Typeface& builtin_typeface() {
  static const OutlineFont font(unpacked_builtin_font(), "the built-in font");
  return font;
}

}  // namespace triptych
