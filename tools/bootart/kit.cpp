#include "bootart/kit.hpp"

#include <map>

#include "base/error.hpp"
#include "base/input.hpp"
#include "base/log.hpp"
#include "base/output.hpp"
#include "base/output_folder.hpp"
#include "base/temp_dir.hpp"
#include "bootart/animate/animate.hpp"
#include "bootart/animate/part_source.hpp"
#include "bootart/animate/resize.hpp"
#include "bootart/plymouth/import.hpp"
#include "bootart/preview.hpp"
#include "bootart/subject.hpp"
#include "bootart/text.hpp"
#include "bootart/unzipped.hpp"
#include "codec/rle565_writer.hpp"
#include "pixels/transform.hpp"
#include "pixels/visibility.hpp"

namespace triptych::bootart {
namespace {

constexpr const char* kKitPreview = "preview.gif";

Rgb nearest_565(Rgb color) {
  return bootlogo_unpack(BOOTLOGO_RGB565, bootlogo_pack(BOOTLOGO_RGB565, color));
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
    files.push_back({kInitLogo, encode_rle565(as_scanned(options_.init), {options_.dither})});
    files.push_back({kAnimationZip, animation()});
    return files;
  }

 private:
  /// Each file is read once, for standard input can be.
  const ArtFile& art(const std::string& path) {
    if (!files_.contains(path))
      files_.emplace(path, read_art(path));
    return files_.at(path);
  }

  /// What a stage shows, upright.
  const Image& screen(const std::string& own_art) {
    const std::string& path = own_art.empty() ? options_.picture : own_art;
    if (!screens_.contains(path))
      screens_.emplace(path, is_finished(path) ? first_screen(path) : lay_out(art(path)));
    return screens_.at(path);
  }

  bool is_finished(const std::string& path) {
    return is_plymouth_theme(path) || is_unzipped_animation(path) ||
           (!is_folder(path) && is_zip(art(path)));
  }

  /// A zip or a theme as an upright zip. One that is the kit's picture is made to fit the screen.
  const ArtFile& finished_zip(const std::string& path) {
    if (zips_.contains(path))
      return zips_.at(path);
    const std::string name = path_in(options_.folder, kAnimationZip);
    ArtFile zip = is_plymouth_theme(path) ? ArtFile{path, imported_theme(path, {size()}, name)}
                  : is_folder(path)       ? animate({.sources = {path}}, name)
                                          : art(path);
    const Animation animation = open_animation(zip);
    const Fit fit = options_.layout.fit.value_or(Fit::kShrink);
    if (path == options_.picture && fitted(animation.size, size(), fit).size() != animation.size)
      zip.bytes = resized_animation(animation, size(), fit, 0);
    else if (animation.size.width > size().width || animation.size.height > size().height)
      warn(fmt::format(
          "{}: {} is cropped to the {} screen; resize it with 'bootart animate --size', or play it "
          "with --fit shrink",
          zip.name, size_text(animation.size), size_text(size())));
    return zips_.emplace(path, std::move(zip)).first->second;
  }

  Image first_screen(const std::string& path) {
    if (options_.layout.logo_size || options_.layout.corner)
      throw UsageError("{}: places its own frames; leave --logo-size and --logo-at out",
                       input_name(path));
    return in_kit_colors(preview_picture(finished_zip(path), {.screen = size()}));
  }

  Image as_scanned(const std::string& own_art) {
    return rotated(screen(own_art), options_.rotation);
  }

  Image lay_out(const ArtFile& file) const {
    LaidOut art = options_.layout.lay_out(file);
    if (art.is_cropped)
      warn(fmt::format("{}: {} is cropped to {}", file.name, size_text(art.picture.size()),
                       options_.layout.logo_size || options_.layout.corner
                           ? "its box or the screen; change --logo-size, --logo-at or --fit"
                           : "the " + size_text(size()) + " screen; --fit shrink scales it"));
    Image canvas = in_kit_colors(flattened(std::move(art.screen), background_));
    if (canvas == Image(canvas.size(), kOpaque | background_))
      warn(fmt::format("{}: {}", file.name,
                       is_moving(file)
                           ? "its first frame is blank, and so are the still logos; give "
                             "a logo as the picture, and this as --animation"
                           : fmt::format("nothing shows against the background; choose "
                                         "another, such as --background '#{:06x}'",
                                         is_dark(background_) ? 0xffffff : 0)));
    else
      warn_if_hidden(art.picture, background_, file.name);
    return canvas;
  }

  /// Every stage gets the colours that the poorest can show, so that no hand-over is seen.
  Image in_kit_colors(Image canvas) const {
    if (!options_.true_color)
      canvas = quantized(std::move(canvas), {options_.dither});
    if (options_.bmp_form != BmpForm::kPalette)
      return canvas;
    canvas = with_few_colors(std::move(canvas), background_);
    return options_.true_color ? canvas : quantized(std::move(canvas));
  }

  Bytes bmp(const std::string& own_art) {
    return kit_bmp(as_scanned(own_art), background_, options_.bmp_form, options_.small_bmp);
  }

  Bytes animation() {
    const std::string& path = options_.animation.empty() ? options_.picture : options_.animation;
    const std::string name = path_in(options_.folder, kAnimationZip);
    const bool is_given = !options_.animation.empty();
    if (!is_finished(path) && !is_folder(path) &&
        ((options_.motion && !is_given) || !is_moving(art(path))))
      return moving_logo(screen(path), background_, options_.motion.value_or(Motion::kShine),
                         options_.rotation, name);
    if (options_.motion)
      throw UsageError("{}: moves by itself; leave --motion out", input_name(path));
    if (!is_finished(path))
      return looped(path, name);
    if (options_.rotation == 0)
      return finished_zip(path).bytes;
    const Animation upright = open_animation(finished_zip(path));
    return resized_animation(upright, upright.size, Fit::kCenter, options_.rotation);
  }

  Bytes looped(const std::string& path, const std::string& name) {
    // A movie is read twice.
    const TempDir scratch;
    const bool is_piped = !is_folder(path) && !is_regular_file(path);
    if (is_piped)
      write_file(scratch / "movie", art(path).bytes);
    return animate(
               {.sources = {is_piped ? scratch / "movie" : path},
                .size = size(),
                .rotation = options_.rotation,
                .background = background_,
                .trim = Trim::kWherePossible,
                .layout = options_.layout,
                .opening = path == options_.picture ? std::optional(screen(path)) : std::nullopt},
               name)
        .bytes;
  }

  Size size() const { return options_.layout.screen; }

  const KitOptions& options_;
  Rgb background_;
  std::map<std::string, ArtFile> files_;
  std::map<std::string, ArtFile> zips_;
  std::map<std::string, Image> screens_;
};

/// A kit's files are lossy copies: one must never replace the artwork that it came from.
void refuse_to_replace_art(const KitOptions& options) {
  for (const std::string& art : {options.picture, options.loader, options.second_logo,
                                 options.kernel, options.init, options.animation})
    for (const char* name : {kLoaderLogo, kSecondLogo, kKernelLogo, kKitPreview})
      refuse_to_replace(art, path_in(options.folder, name));
  // A zip that is only copied may stay where it is.
  refuse_to_replace(options.picture, path_in(options.folder, kAnimationZip));
  if (options.rotation != 0)
    refuse_to_replace(options.animation, path_in(options.folder, kAnimationZip));
}

/// Upright, as the person in front of the panel sees it.
ArtFile kit_preview(const std::vector<ArtFile>& files, const KitOptions& options) {
  const Size screen = options.layout.screen;
  const TempDir scratch;
  write_preview(files, scratch / kKitPreview,
                {.screen = screen,
                 .logo_size = turned(screen, options.rotation),
                 .rotation = (360 - options.rotation) % 360});
  return {kKitPreview, read_art(scratch / kKitPreview).bytes};
}

}  // namespace

std::vector<ArtFile> build_kit(const KitOptions& options) {
  refuse_to_replace_art(options);
  std::vector<ArtFile> files = KitMaker(options).make();
  if (!options.no_preview)
    files.push_back(kit_preview(files, options));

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
