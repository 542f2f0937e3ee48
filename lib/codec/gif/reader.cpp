#include "codec/gif/reader.hpp"

#include <gif_lib.h>

#include <algorithm>
#include <string>

#include "base/limits.hpp"
#include "codec/format_table.hpp"

namespace triptych {

struct GifReader::State {
  State(ByteView file, std::string_view file_name) : unread(file), name(file_name) {
    int error = 0;
    gif.reset(DGifOpen(this, on_read, &error));
    if (!gif)
      fail(error);
    canvas = Image(checked_picture_size(gif->SWidth, gif->SHeight, name), 0);
  }

  static int on_read(GifFileType* gif, GifByteType* target, int wanted) {
    ByteView& unread = static_cast<State*>(gif->UserData)->unread;
    const std::size_t count = std::min(unread.size(), static_cast<std::size_t>(wanted));
    std::copy_n(unread.begin(), count, target);
    unread = unread.subspan(count);
    return static_cast<int>(count);
  }

  [[noreturn]] void fail(int error) const {
    const char* const cause =
        error == D_GIF_ERR_READ_FAILED ? "it is cut short" : GifErrorString(error);
    throw Error("{}: damaged GIF ({}); save or copy it again", name,
                cause != nullptr ? cause : "bad data");
  }

  void check(int result) const {
    if (result == GIF_ERROR)
      fail(gif->Error);
  }

  bool next() {
    GraphicsControlBlock coming = kNoControl;
    // Some programs leave the terminator out.
    while (!has_ended && !unread.empty()) {
      GifRecordType type = UNDEFINED_RECORD_TYPE;
      check(DGifGetRecordType(gif.get(), &type));
      if (type == IMAGE_DESC_RECORD_TYPE) {
        dispose();
        control = coming;
        draw();
        return has_frame = true;
      }
      if (type == EXTENSION_RECORD_TYPE)
        read_extension(coming);
      else
        has_ended = true;
    }
    if (!has_frame)
      throw Error("{}: this GIF has no frame; save or copy it again", name);
    return false;
  }

  void read_extension(GraphicsControlBlock& coming) const {
    int code = 0;
    GifByteType* block = nullptr;
    check(DGifGetExtension(gif.get(), &code, &block));
    if (code == GRAPHICS_EXT_FUNC_CODE && block != nullptr)
      DGifExtensionToGCB(block[0], block + 1, &coming);
    while (block != nullptr)
      check(DGifGetExtensionNext(gif.get(), &block));
  }

  void dispose() {
    if (control.DisposalMode == DISPOSE_PREVIOUS)
      std::swap(canvas, before_frame);
    for (int y = drawn.y; y < drawn.bottom() && control.DisposalMode == DISPOSE_BACKGROUND; ++y)
      std::fill_n(&canvas.at(drawn.x, y), drawn.width, 0);
  }

  void draw() {
    check(DGifGetImageHeader(gif.get()));
    const GifImageDesc& frame = gif->Image;
    checked_picture_size(frame.Width, frame.Height, name);
    drawn = intersection({frame.Left, frame.Top, frame.Width, frame.Height}, whole(canvas.size()));
    if (control.DisposalMode == DISPOSE_PREVIOUS)
      before_frame = canvas;

    Bytes indices(frame.Width);
    const auto draw_rows = [&](int first, int step) {
      for (int y = first; y < frame.Height; y += step) {
        check(DGifGetLine(gif.get(), indices.data(), frame.Width));
        if (frame.Top + y < drawn.bottom())
          draw_row(ByteView(indices).first(drawn.width), frame.Top + y);
      }
    };
    draw_rows(0, frame.Interlace ? 8 : 1);
    for (int step = 8; step > 1 && frame.Interlace; step /= 2)
      draw_rows(step / 2, step);
  }

  void draw_row(ByteView indices, int y) {
    const ColorMapObject* map =
        gif->Image.ColorMap != nullptr ? gif->Image.ColorMap : gif->SColorMap;
    if (map == nullptr)
      fail(D_GIF_ERR_NO_COLOR_MAP);
    Pixel* pixel = &canvas.at(drawn.x, y);
    for (const int index : indices) {
      const GifColorType color = index < map->ColorCount ? map->Colors[index] : GifColorType{};
      if (index != control.TransparentColor)
        *pixel = kOpaque | color.Red << 16 | color.Green << 8 | color.Blue;
      ++pixel;
    }
  }

  struct Closer {
    void operator()(GifFileType* file) const { DGifCloseFile(file, nullptr); }
  };
  static constexpr GraphicsControlBlock kNoControl{DISPOSAL_UNSPECIFIED, false, 0,
                                                   NO_TRANSPARENT_COLOR};

  ByteView unread;
  std::string name;
  std::unique_ptr<GifFileType, Closer> gif;
  Image canvas;
  Image before_frame;
  Rect drawn;
  GraphicsControlBlock control = kNoControl;
  bool has_frame = false;
  bool has_ended = false;
};

GifReader::GifReader(ByteView file, std::string_view name)
    : state_(std::make_unique<State>(file, name)) {}

GifReader::~GifReader() = default;

bool GifReader::next() { return state_->next(); }

const Image& GifReader::frame() const { return state_->canvas; }

double GifReader::delay_ms() const { return as_in_browsers(state_->control.DelayTime * 10); }

std::unique_ptr<Movie> open_gif(ByteView file, std::string_view name, Rate /*rate*/) {
  return std::make_unique<GifReader>(file, name);
}

}  // namespace triptych
