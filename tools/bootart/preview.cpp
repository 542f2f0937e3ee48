#include "bootart/preview.hpp"

#include <algorithm>

#include "animation/draw/renderer.hpp"
#include "animation/play/player.hpp"
#include "base/error.hpp"
#include "base/log.hpp"
#include "base/output.hpp"
#include "base/progress.hpp"
#include "bootart/text.hpp"
#include "codec/gif/writer.hpp"
#include "codec/png/writer.hpp"
#include "container/container.hpp"
#include "pixels/transform.hpp"
#include "still/size_inference.hpp"
#include "still/still_logo.hpp"

namespace triptych::bootart {
namespace {

constexpr double kStillSeconds = 0.7;
/// Keeps a preview finite whatever rate desc.txt claims.
constexpr int kMaxTicksPerSecond = 240;

/// A framebuffer in memory, in the device's own pixel format.
class MemoryScreen {
 public:
  MemoryScreen(Size size, std::uint32_t format) : shown_(size), surface_(shown_.surface()) {
    if (format == surface_.format)
      return;
    surface_.format = format;
    surface_.stride = surface_.width * bootlogo_format_bytes(format);
    memory_.resize(std::size_t{surface_.stride} * surface_.height);
    surface_.base = memory_.data();
  }
  MemoryScreen(const MemoryScreen&) = delete;
  MemoryScreen& operator=(const MemoryScreen&) = delete;

  const bootlogo_surface& surface() const { return surface_; }

  const Image& shown() {
    if (!memory_.empty())
      draw_pixels(surface_, shown_.surface(), {});
    return shown_;
  }

  static void draw_pixels(const bootlogo_surface& from, const bootlogo_surface& to,
                          const bootlogo_placement& placement) {
    bootlogo_image image;
    int error = bootlogo_open_pixels(&image, &from);
    if (error == BOOTLOGO_OK)
      error = bootlogo_draw(&to, &image, &placement);
    if (error != BOOTLOGO_OK)
      throw Error("cannot draw the preview: {}", bootlogo_strerror(error));
  }

 private:
  Image shown_;
  Bytes memory_;
  bootlogo_surface surface_;
};

std::optional<Size> upright_screen(const PreviewOptions& options) {
  return options.screen ? std::optional(turned(*options.screen, options.rotation)) : std::nullopt;
}

void warn_if_unsure(const std::string& name, const std::vector<Size>& candidates) {
  if (!candidates.empty())
    warn(
        fmt::format("{}: the size is a guess among {}; give --size", name, list_sizes(candidates)));
}

Image container_entry(const ArtFile& file, const PreviewOptions& options) {
  Image wanted;
  int count = 0;
  const std::optional<Size> size = options.logo_size ? options.logo_size : upright_screen(options);
  read_container(file.bytes, file.name, *file.format, size, [&](ContainerPicture entry) {
    if (count++ < options.frame)
      return true;
    warn_if_unsure(file.name, entry.candidates);
    wanted = std::move(entry.picture);
    return false;
  });
  if (count <= options.frame)
    throw Error("{}: holds {} pictures; give a lower --frame, counting from 0", file.name, count);
  return wanted;
}

/// Shows files on one screen, whose size the first of them sets unless the options do.
class Projector {
 public:
  /// Takes each picture and how long it stays, and says whether it wants another.
  using Viewer = std::function<bool(MemoryScreen&, bool is_new, double seconds)>;

  Projector(const PreviewOptions& options, Viewer viewer)
      : options_(options), viewer_(std::move(viewer)) {}

  void show(const ArtFile& file, bool is_alone) {
    if (is_zip(file))
      return play(open_animation(file));
    if (is_container(*file.format))
      draw_entry(container_entry(file, options_));
    else
      draw_logo(file);
    if (is_alone && options_.status != Status{})
      draw_status();
    viewer_(*screen_, true, kStillSeconds);
  }

 private:
  const bootlogo_surface& surface_for(Size picture) {
    if (!screen_)
      screen_.emplace(options_.screen.value_or(turned(picture, options_.rotation)),
                      options_.format);
    return screen_->surface();
  }

  void draw_entry(const Image& picture) {
    MemoryScreen::draw_pixels(picture.surface(), surface_for(picture.size()),
                              {.rotation = static_cast<std::uint32_t>(options_.rotation),
                               .background = options_.background,
                               .flags = BOOTLOGO_FILL_SCREEN});
  }

  void draw_logo(const ArtFile& file) {
    const StillLogo logo =
        open_still(file, {.size = options_.logo_size, .screen = upright_screen(options_)});
    if (is_unconverted(file, logo))
      warn(fmt::format("{}: is {}, which a device cannot show; {}", file.name, file.format->name,
                       file.format->advice));
    refuse_noise(file, logo);
    warn_if_unsure(file.name, logo.candidates());
    logo.draw(surface_for(logo.size()), options_.rotation, options_.background);
  }

  /// The still on the screen stands in for an animation's frame.
  void draw_status() {
    const Image upright = rotated(screen_->shown(), (360 - options_.rotation) % 360);
    Renderer(Fit::kCenter, options_.rotation)
        .draw(screen_->surface(),
              {.picture = &upright,
               .box = upright.size(),
               .place = whole(upright.size()),
               .background = upright.at(0, upright.height() - 1) & ~kOpaque},
              options_.status);
  }

  void play(const Animation& animation) {
    const bootlogo_surface& surface = surface_for(animation.size);
    const std::uint64_t most_ticks =
        std::uint64_t{1} * options_.max_seconds * std::min(animation.fps, kMaxTicksPerSecond);
    Progress progress("Drawing the preview",
                      std::min(single_run_length(timing_of(animation)).ticks, most_ticks));
    Player player(animation, {.endless = options_.exit_at ? Endless::kUntilExit : Endless::kOnce});
    Renderer renderer(options_.fit, options_.rotation);
    for (std::uint64_t tick = 0;; ++tick, progress.advance()) {
      if (options_.exit_at && tick == static_cast<std::uint64_t>(*options_.exit_at))
        player.request_exit();
      if (!player.next())
        return;
      if (tick == most_ticks)
        return warn(fmt::format("{}: the preview stops after {} seconds; --seconds shows more",
                                animation.name, options_.max_seconds));
      const bool is_new = !renderer.draw(surface, player.scene(), options_.status).empty();
      if (!viewer_(*screen_, is_new || tick == 0, 1.0 / player.fps()))
        return;
    }
  }

  const PreviewOptions& options_;
  Viewer viewer_;
  std::optional<MemoryScreen> screen_;
};

void write_gif_preview(const std::vector<ArtFile>& files, const std::string& path,
                       const PreviewOptions& options) {
  std::optional<GifWriter> gif;
  const Image* shown = nullptr;
  Projector projector(options, [&](MemoryScreen& screen, bool is_new, double seconds) {
    if (is_new)
      shown = &screen.shown();
    if (!gif)
      gif.emplace(path, shown->size());
    gif->add(*shown, seconds);
    return true;
  });
  for (const ArtFile& file : files)
    projector.show(file, files.size() == 1);
  if (!gif)
    throw Error("{}: shows nothing before it exits; give a later --exit-at", files.back().name);
  gif->commit();
}

bool wants_gif(const std::string& path, const std::vector<ArtFile>& files) {
  const std::string extension = lower_extension(path);
  if (extension.empty())
    return files.size() > 1 || is_zip(files.front());
  if (extension != ".gif" && extension != ".png")
    throw UsageError("{}: a preview is a PNG or a GIF; end its name in .png or .gif", path);
  return extension == ".gif";
}

}  // namespace

Image preview_picture(const ArtFile& file, const PreviewOptions& options) {
  const int wanted = is_zip(file) ? options.frame : 0;
  int count = 0;
  Image picture;
  Projector(options, [&](MemoryScreen& screen, bool, double) {
    if (count++ == wanted)
      picture = screen.shown();
    return count <= wanted;
  }).show(file, true);
  if (count <= wanted)
    throw Error("{}: shows {} frames; give a lower --frame, counting from 0", file.name, count);
  return picture;
}

void write_preview(const std::vector<ArtFile>& files, const std::string& path,
                   const PreviewOptions& options) {
  PreviewOptions settled = options;
  if (!options.screen && files.size() > 1)
    if (const std::optional<Size> upright = screen_of(files))
      settled.screen = turned(*upright, options.rotation);
  if (wants_gif(path, files))
    write_gif_preview(files, path, settled);
  else
    write_file(path, encode_png(preview_picture(files.front(), settled)));
}

}  // namespace triptych::bootart
