#include "bootart/subject.hpp"

#include <algorithm>
#include <array>

#include "base/error.hpp"
#include "bootart/unzipped.hpp"
#include "codec/bmp_writer.hpp"
#include "codec/deflate.hpp"
#include "codec/picture.hpp"

namespace triptych::bootart {
namespace {

constexpr std::array<const char*, 3> kOtherAnimations{
    "bootanimation-dark.zip", "shutdownanimation.zip", "shutdownanimation-dark.zip"};

bool is_artwork(const ArtFile& file) {
  return file.is(FileType::kArtwork) || file.is(FileType::kGif) || file.is(FileType::kWebp);
}

std::optional<Size> size_if_readable(const ArtFile& file) {
  try {
    return is_zip(file) ? open_animation(file).size : open_still(file, {}).size();
  } catch (const Error&) {
    return std::nullopt;  // Whoever shows or checks the file reports this.
  }
}

}  // namespace

Subject read_subject(const std::string& path) {
  Subject subject;
  if (!is_folder(path) || is_unzipped_animation(path)) {
    subject.files.push_back(is_folder(path) ? zipped(path) : read_art(path));
    return subject;
  }
  subject.kit = path;
  for (const char* name : {kLoaderLogo, kSecondLogo, kKernelLogo, kInitLogo, kAnimationZip})
    if (is_regular_file(path_in(path, name)))
      subject.files.push_back(read_art(path_in(path, name)));
  if (subject.files.empty())
    throw Error("{}: has no {}, {}, {} or desc.txt; make a kit with 'bootart build'", path,
                kLoaderLogo, kInitLogo, kAnimationZip);
  return subject;
}

void add_other_animations(Subject& subject) {
  for (const char* name : kOtherAnimations)
    if (!subject.kit.empty() && is_regular_file(path_in(subject.kit, name)))
      subject.files.push_back(read_art(path_in(subject.kit, name)));
}

bool is_other_animation(const ArtFile& file) {
  return std::ranges::count(kOtherAnimations, last_name(file.name)) != 0;
}

bool is_zip(const ArtFile& file) {
  // The name counts too, or a ruined zip would pass for 565RLE, which has no signature.
  return file.is(FileType::kZip) || file.name.ends_with(".zip");
}

bool is_gzip(const ArtFile& file) { return file.is(FileType::kGzip); }

Bytes without_gzip(const ArtFile& file) {
  return is_gzip(file) ? inflated(file.bytes, file.name).data : file.bytes;
}

StillLogo open_still(const ArtFile& file, LogoHints hints) {
  hints.format = file.format;
  try {
    return {file.bytes, file.name, hints};
  } catch (const Error&) {
    if (!is_artwork(file))
      throw;
  }
  return {encode_bmp(decode_picture(file.bytes, file.name, *file.format), BmpForm::kWithAlpha),
          file.name};
}

bool is_unconverted(const ArtFile& file, const StillLogo& logo) {
  return is_artwork(file) && logo.kind() == LogoKind::kBmp;
}

void refuse_noise(const ArtFile& file, const StillLogo& logo) {
  if (logo.is_shapeless())
    throw Error(
        "{}: makes a picture at no size, so it is cut short or not a logo; copy it again, or give "
        "--size",
        file.name);
}

Animation open_animation(const ArtFile& file) {
  return load_animation(std::make_shared<const Archive>(file.bytes, file.name));
}

Description own_description(const Animation& animation) {
  for (const Part& part : animation.parts)
    if (part.stage->archive == animation.archive)
      return part.stage->description;
  return {.size = animation.size, .fps = animation.fps, .parts = {{.is_system = true}}};
}

std::optional<Size> screen_of(const std::vector<ArtFile>& files) {
  // initlogo.rle fills the screen, but does not state its size. Any other file may.
  std::uint64_t screen_pixels = 0;
  for (const ArtFile& file : files)
    if (last_name(file.name) == kInitLogo)
      screen_pixels = bootlogo_rle565_pixels(file.bytes.data(), file.bytes.size());

  std::optional<Size> around_all;
  for (const ArtFile& file : files) {
    const std::optional<Size> size = size_if_readable(file);
    if (!size)
      continue;
    if (size->area() == screen_pixels && last_name(file.name) != kInitLogo)
      return size;
    around_all = bounding_box(whole(around_all.value_or(*size)), whole(*size)).size();
  }
  return around_all;
}

}  // namespace triptych::bootart
