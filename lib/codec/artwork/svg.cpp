// SVG through librsvg. The few calls of its stable C interface are declared here, for its headers
// would bring in those of GLib, Cairo and X11.

#include <algorithm>
#include <cmath>

#include "base/limits.hpp"
#include "base/log.hpp"
#include "codec/artwork/shared_library.hpp"
#include "codec/format_table.hpp"
#include "pixels/transform.hpp"

namespace triptych {
namespace {

constexpr bool kReadsSvg = TRIPTYCH_SVG;

class SvgDrawing {
 public:
  /// A drawing that is loaded from memory has no base address, so librsvg follows no link in it
  /// other than a data: URL.
  SvgDrawing(ByteView file, std::string_view name)
      : name_(name),
        library_("librsvg-2.so.2", name, "install librsvg2-2, or export the drawing as a PNG"),
        handle_(owned(call<void*>("rsvg_handle_new_from_data", file.data(), file.size(), &error_),
                      "g_object_unref")) {
    if (!handle_)
      fail();
    constexpr double kCssPixelsInAnInch = 96;
    call<void>("rsvg_handle_set_dpi", handle_.get(), kCssPixelsInAnInch);
    measure();
  }

  /// A drawing's units are arbitrary, so one past the limits of a picture is brought within them.
  Size own_size() const {
    const double scale =
        std::min({1.0, BOOTLOGO_MAX_SIDE / std::max(page_.width, page_.height),
                  std::sqrt(0.99 * BOOTLOGO_MAX_PIXELS / page_.width / page_.height)});
    const auto pixels = [scale](double length) {
      return std::max(1, static_cast<int>(std::lround(length * scale)));
    };
    return {pixels(page_.width), pixels(page_.height)};
  }

  Image draw(Size size) {
    constexpr int kArgb32 = 0;
    Image picture(checked_picture_size(size.width, size.height, name_), 0);
    {
      const Owned surface =
          owned(call<void*>("cairo_image_surface_create_for_data", picture.pixels().data(), kArgb32,
                            size.width, size.height, size.width * 4),
                "cairo_surface_destroy");
      const Owned cairo = owned(call<void*>("cairo_create", surface.get()), "cairo_destroy");
      call<void>("cairo_scale", cairo.get(), size.width / page_.width, size.height / page_.height);
      if (call<int>("rsvg_handle_render_document", handle_.get(), cairo.get(), &page_, &error_) ==
          0)
        fail();
      call<void>("cairo_surface_flush", surface.get());
    }
    unpremultiply(picture.pixels());
    return picture;
  }

 private:
  struct Box {  // RsvgRectangle
    double x = 0;
    double y = 0;
    double width = 0;
    double height = 0;
  };
  struct GlibError {  // GError
    std::uint32_t domain;
    int code;
    const char* message;
  };
  using Owned = std::unique_ptr<void, void (*)(void*)>;

  template <typename Result, typename... Arguments>
  Result call(const char* symbol, Arguments... arguments) const {
    return library_.function<Result(Arguments...)>(symbol)(arguments...);
  }

  Owned owned(void* object, const char* release) const {
    return {object, library_.function<void(void*)>(release)};
  }

  [[noreturn]] void fail() const {
    const Owned error = owned(error_, "g_error_free");
    const std::string_view cause = error ? error_->message : "it has no size";
    throw Error("{}: cannot draw this SVG ({}); save it again as a plain SVG, or as a PNG", name_,
                cause.substr(0, cause.find('\n')));
  }

  /// The width and height; else the viewBox; else as far as anything is drawn.
  void measure() {
    constexpr void* kUnwanted = nullptr;
    if (call<int>("rsvg_handle_get_intrinsic_size_in_pixels", handle_.get(), &page_.width,
                  &page_.height) == 0) {
      int has_view_box = 0;
      Box box;
      call<void>("rsvg_handle_get_intrinsic_dimensions", handle_.get(), kUnwanted, kUnwanted,
                 kUnwanted, kUnwanted, &has_view_box, &box);
      page_ = {0, 0, box.width, box.height};
      if (has_view_box == 0) {
        const Box as_in_browsers{0, 0, 300, 150};
        call<int>("rsvg_handle_get_geometry_for_layer", handle_.get(), kUnwanted, &as_in_browsers,
                  &box, kUnwanted, &error_);
        page_ = {0, 0, box.width + 2 * box.x, box.height + 2 * box.y};
      }
    }
    if (!(page_.width > 0 && page_.height > 0 && std::isfinite(page_.width * page_.height)))
      fail();
  }

  std::string_view name_;
  SharedLibrary library_;
  GlibError* error_ = nullptr;
  Owned handle_;
  Box page_;
};

/// librsvg leaves such a picture out with no word.
bool links_to_a_picture(std::string_view text) {
  constexpr std::string_view kTag = "<image";
  for (std::size_t at = text.find(kTag); at != std::string_view::npos;) {
    const std::size_t end = text.find('>', at);
    const std::string_view element = text.substr(at, end - at);
    if (element.find("href") != std::string_view::npos &&
        element.find("data:") == std::string_view::npos)
      return true;
    at = text.find(kTag, end);
  }
  return false;
}

}  // namespace

Image draw_svg(ByteView file, std::string_view name, const DrawnSize& size) {
  if (!kReadsSvg)
    throw Error(
        "{}: is an SVG drawing, which this build does not read; convert it with 'rsvg-convert -w "
        "1000 FILE -o out.png'",
        name);
  SvgDrawing drawing(file, name);
  Image picture = drawing.draw(size ? size(drawing.own_size()) : drawing.own_size());
  if (links_to_a_picture(text_of(file)))
    warn(
        fmt::format("{}: a linked picture is left out, for no other file is read; embed it", name));
  return picture;
}

}  // namespace triptych
