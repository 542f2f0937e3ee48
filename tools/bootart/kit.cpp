#include "bootart/kit.hpp"

#include <map>

#include "base/error.hpp"
#include "base/log.hpp"
#include "base/output_folder.hpp"
#include "base/temp_dir.hpp"
#include "bootart/animate/animate.hpp"
#include "bootart/animate/animation_writer.hpp"
#include "bootart/animate/part_source.hpp"
#include "bootart/animate/shine_animation.hpp"
#include "bootart/preview.hpp"
#include "bootart/subject.hpp"
#include "bootart/unzipped.hpp"
#include "codec/bmp_writer.hpp"
#include "codec/picture.hpp"
#include "codec/rle565_writer.hpp"
#include "pixels/transform.hpp"

namespace triptych::bootart {
namespace {

constexpr const char* kKitPreview = "preview.gif";

Rgb nearest_565(Rgb color) {
  return bootlogo_unpack(BOOTLOGO_RGB565, bootlogo_pack(BOOTLOGO_RGB565, color));
}

/// Takes equal margins off opposite sides, so that centring puts every pixel back where it was.
Image without_margins(const Image& screen) {
  const Rect content = content_area(screen, 0);
  const int x = std::min(content.x, screen.width() - content.right());
  const int y = std::min(content.y, screen.height() - content.bottom());
  return cropped(screen, {x, y, screen.width() - 2 * x, screen.height() - 2 * y});
}

class KitMaker {
 public:
  explicit KitMaker(const KitOptions& options)
      : options_(options),
        background_(options.true_color ? options.background : nearest_565(options.background)) {}

  std::vector<ArtFile> make() {
    screen(options_.picture);  // A bad picture is an error even if no stage shows it.
    std::vector<ArtFile> files{{kLoaderLogo, bmp(options_.loader)}};
    if (!options_.second_logo.empty())
      files.push_back({kSecondLogo, bmp(options_.second_logo)});
    if (!options_.kernel.empty())
      files.push_back({kKernelLogo, bmp(options_.kernel)});
    files.push_back({kInitLogo, encode_rle565(screen(options_.init), {options_.dither})});
    files.push_back({kAnimationZip, animation()});
    return files;
  }

 private:
  /// What a stage shows. Each picture is read once, for standard input can be.
  const Image& screen(const std::string& own_art) {
    const std::string& path = own_art.empty() ? options_.picture : own_art;
    if (!screens_.contains(path))
      screens_[path] = lay_out(read_art(path));
    return screens_[path];
  }

  Image lay_out(const ArtFile& file) const {
    const Image picture = decode_picture(file.bytes, file.name);
    if (options_.fit == Fit::kCenter)
      warn_if_cropped(file.name, picture.size(), "--fit shrink scales it");
    Image canvas = on_canvas(picture, options_.size, options_.fit, background_);
    if (!options_.true_color)
      canvas = quantized(std::move(canvas), {options_.dither});
    if (canvas == Image(canvas.size(), kOpaque | background_))
      warn(file.name + ": nothing shows against the background; choose another with --background");
    return canvas;
  }

  void warn_if_cropped(const std::string& name, Size size, std::string_view remedy) const {
    if (size.width > options_.size.width || size.height > options_.size.height)
      warn(fmt::format("{}: {}x{} is cropped to the {}x{} screen; {}", name, size.width,
                       size.height, options_.size.width, options_.size.height, remedy));
  }

  Bytes bmp(const std::string& own_art) {
    const Image& picture = screen(own_art);
    if (!options_.small_bmp)
      return encode_bmp(picture);
    // Loaders and the kernel fill round a logo with black, unless they are told otherwise.
    return encode_bmp(background_ == 0 ? without_margins(picture) : picture, BmpForm::kSmallest);
  }

  Bytes animation() {
    const std::string& path = options_.animation;
    const std::string name = path_in(options_.folder, kAnimationZip);
    if (is_unzipped_animation(path))
      return finished(animate({.sources = {path}}, name));
    if (is_folder(path))
      return looped_frames(name);
    if (!path.empty() && !screens_.contains(path)) {
      ArtFile file = read_art(path);
      if (is_zip(file))
        return finished(std::move(file));
      if (is_moving_gif(file)) {
        if (!is_regular_file(path))
          throw Error("{}: a GIF to loop must be a file; save it first", file.name);
        return looped_frames(name);
      }
      screens_[path] = lay_out(file);
    }
    return shine_animation(screen(path), background_, name);
  }

  Bytes finished(ArtFile zip) const {
    warn_if_cropped(zip.name, open_animation(zip).size, "play it with --fit shrink");
    return std::move(zip.bytes);
  }

  Bytes looped_frames(const std::string& name) const {
    return animate({.sources = {options_.animation},
                    .size = options_.size,
                    .fit = options_.fit,
                    .background = background_,
                    .trim = Trim::kWherePossible},
                   name)
        .bytes;
  }

  const KitOptions& options_;
  Rgb background_;
  std::map<std::string, Image> screens_;
};

/// A kit's files are lossy copies: one must never replace the artwork that it came from.
void refuse_to_replace_art(const KitOptions& options) {
  for (const std::string& art : {options.picture, options.loader, options.second_logo,
                                 options.kernel, options.init, options.animation})
    for (const char* name : {kLoaderLogo, kSecondLogo, kKernelLogo, kKitPreview})
      refuse_to_replace(art, path_in(options.folder, name));
}

ArtFile kit_preview(const std::vector<ArtFile>& files, Size screen) {
  const TempDir scratch;
  write_preview(files, scratch / kKitPreview, {.screen = screen, .logo_size = screen});
  return {kKitPreview, read_art(scratch / kKitPreview).bytes};
}

}  // namespace

std::vector<ArtFile> build_kit(const KitOptions& options) {
  refuse_to_replace_art(options);
  std::vector<ArtFile> files = KitMaker(options).make();
  if (!options.no_preview)
    files.push_back(kit_preview(files, options.size));

  // The slow work is done, so an interruption is unlikely to leave a draft in the user's folder.
  OutputFolder folder(options.folder);
  for (const ArtFile& file : files)
    folder.write(file.name, file.bytes);
  for (const char* optional : {kSecondLogo, kKernelLogo, kKitPreview})
    folder.retire(optional);
  folder.commit();
  return files;
}

}  // namespace triptych::bootart
