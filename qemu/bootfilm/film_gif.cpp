#include "qemu/bootfilm/film_gif.hpp"

#include "codec/gif/writer.hpp"
#include "pixels/transform.hpp"

namespace triptych::qemu {

void write_gif(const std::string& path, const Film& film, const Verdict& verdict, Size size) {
  GifWriter gif(path, size);
  for (std::size_t shot = 0; shot < film.shots.size(); ++shot) {
    if (verdict.sights[shot] == Sight::kFirmware)
      continue;
    const Image& picture = film.shots[shot].picture;
    const double seconds = film.end_seconds(shot) - film.shots[shot].start_seconds;
    if (picture.size() == size)
      gif.add(picture, seconds);
    else
      gif.add(on_canvas(picture, size, Fit::kShrink, 0), seconds);
  }
  gif.commit();
}

}  // namespace triptych::qemu
