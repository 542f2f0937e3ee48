#include "codec/gif/writer.hpp"

#include <gif_lib.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "base/error.hpp"
#include "base/output.hpp"
#include "pixels/color_reducer.hpp"

namespace triptych {
namespace {

// GIF counts time in hundredths of a second.
constexpr std::int64_t kShortestDelay = 2;
constexpr std::int64_t kLongestDelay = 0xffff;

bool same_color(Pixel a, Pixel b) { return (a | kOpaque) == (b | kOpaque); }

Rect changed_area(const Image& before, const Image& after) {
  Rect area;
  for (int y = 0; y < after.height(); ++y) {
    const std::span<const Pixel> a = before.row(y);
    const std::span<const Pixel> b = after.row(y);
    const auto left = std::ranges::mismatch(a, b, same_color).in1;
    if (left == a.end())
      continue;
    const auto right = std::mismatch(a.rbegin(), a.rend(), b.rbegin(), same_color).first.base();
    area = bounding_box(area,
                        {static_cast<int>(left - a.begin()), y, static_cast<int>(right - left), 1});
  }
  return area;
}

}  // namespace

struct GifWriter::State {
  State(const std::string& path, Size screen) : output(path), size(screen) {
    int error = 0;
    gif.reset(EGifOpen(this, on_write, &error));
    if (!gif)
      throw std::bad_alloc();
    EGifSetGifVersion(gif.get(), true);
    check(EGifPutScreenDesc(gif.get(), size.width, size.height, 8, 0, nullptr));
    constexpr std::string_view kLoopExtension = "NETSCAPE2.0";
    constexpr std::array<GifByteType, 3> kForEver{1, 0, 0};
    check(EGifPutExtensionLeader(gif.get(), APPLICATION_EXT_FUNC_CODE));
    check(EGifPutExtensionBlock(gif.get(), kLoopExtension.size(), kLoopExtension.data()));
    check(EGifPutExtensionBlock(gif.get(), kForEver.size(), kForEver.data()));
    check(EGifPutExtensionTrailer(gif.get()));
  }

  /// It only collects, since no exception may pass through giflib.
  static int on_write(GifFileType* gif, const GifByteType* data, int count) {
    Bytes& unsent = static_cast<State*>(gif->UserData)->unsent;
    try {
      unsent.insert(unsent.end(), data, data + count);
    } catch (const std::bad_alloc&) {
      return 0;
    }
    return count;
  }

  void check(int result) const {
    if (result == GIF_ERROR)
      throw Error("{}: cannot make a GIF (giflib's error {})", output.name(), gif->Error);
  }

  std::int64_t time_owed() const { return std::llround(seconds * 100) - time_written; }

  void write_waiting_frame() {
    std::int64_t owed = std::max(time_owed(), kShortestDelay);
    time_written += owed;
    while (owed > 0) {
      // Halve a long wait's last part, which could otherwise be too short.
      const std::int64_t delay = owed <= kLongestDelay ? owed : std::min(owed / 2, kLongestDelay);
      write_change(static_cast<int>(delay));
      owed -= delay;
    }
    output.write(unsent);
    unsent.clear();
  }

  void write_change(int delay) {
    const bool is_first = shown.pixels().empty();
    Rect area = is_first ? whole(size) : changed_area(shown, waiting);
    if (area.empty())
      area = {0, 0, 1, 1};
    std::vector<Pixel> change;
    change.reserve(area.size().area());
    for (int y = area.y; y < area.bottom(); ++y) {
      for (int x = area.x; x < area.right(); ++x) {
        const Pixel pixel = waiting.at(x, y);
        change.push_back(!is_first && same_color(pixel, shown.at(x, y)) ? 0 : pixel | kOpaque);
      }
    }
    write_image(area, reducer.reduce(change),
                {DISPOSE_DO_NOT, false, delay, is_first ? NO_TRANSPARENT_COLOR : 0});
    shown = waiting;
  }

  void write_image(const Rect& area, Indexed indexed, const GraphicsControlBlock& control) const {
    std::array<GifByteType, 4> extension{};
    EGifGCBToExtension(&control, extension.data());
    check(EGifPutExtension(gif.get(), GRAPHICS_EXT_FUNC_CODE, extension.size(), extension.data()));

    std::array<GifColorType, 256> colors{};
    std::ranges::transform(indexed.palette, colors.begin(), [](Pixel color) {
      return GifColorType{static_cast<GifByteType>(color >> 16),
                          static_cast<GifByteType>(color >> 8), static_cast<GifByteType>(color)};
    });
    const int bits = GifBitSize(static_cast<int>(indexed.palette.size()));
    const ColorMapObject map{1 << bits, bits, false, colors.data()};
    check(EGifPutImageDesc(gif.get(), area.x, area.y, area.width, area.height, false, &map));
    check(EGifPutLine(gif.get(), indexed.indices.data(), static_cast<int>(indexed.indices.size())));
  }

  struct Closer {
    void operator()(GifFileType* file) const { EGifCloseFile(file, nullptr); }
  };

  OutputFile output;
  Size size;
  Bytes unsent;
  std::unique_ptr<GifFileType, Closer> gif;
  ColorReducer reducer;
  Image shown;    ///< The last frame written, as it was given.
  Image waiting;  ///< The frame whose delay is not known yet.
  double seconds = 0;
  std::int64_t time_written = 0;
};

GifWriter::GifWriter(const std::string& path, Size size)
    : state_(std::make_unique<State>(path, size)) {}

GifWriter::~GifWriter() = default;

void GifWriter::add(const Image& frame, double seconds) {
  State& state = *state_;
  if (frame.size() != state.size)
    throw Error("{}: a frame of {}x{} does not fit a GIF of {}x{}", state.output.name(),
                frame.width(), frame.height(), state.size.width, state.size.height);
  if (frame != state.waiting) {
    if (state.time_owed() >= kShortestDelay)
      state.write_waiting_frame();
    state.waiting = frame;
  }
  state.seconds += seconds;
}

void GifWriter::commit() {
  State& state = *state_;
  if (state.waiting.pixels().empty())
    throw Error("{}: there is no frame to write", state.output.name());
  state.write_waiting_frame();
  state.gif.reset();
  state.output.write(state.unsent);
  state.output.commit();
}

}  // namespace triptych
