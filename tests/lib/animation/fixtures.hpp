#pragma once

#include <gmock/gmock.h>

#include <functional>
#include <string>

#include "animation/draw/renderer.hpp"
#include "animation/play/player.hpp"
#include "base/error.hpp"
#include "codec/png/writer.hpp"
#include "lib/animation/reference.hpp"
#include "lib/animation/zip_builder.hpp"
#include "support/pictures.hpp"

namespace triptych::test {

using testing::AllOf;
using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::StartsWith;

inline Bytes png_of(const Image& picture) { return encode_png(picture, PngEffort::kFast); }

/// A frame that `spelled` reads back as this letter.
inline Bytes letter_frame(char letter) { return png_of(Image({2, 2}, kOpaque | letter)); }

/// A zip with this desc.txt and one folder for each word, whose letters are its frames.
inline ZipBuilder lettered_zip(std::string_view description,
                               std::initializer_list<std::string_view> folders) {
  ZipBuilder zip;
  zip.add_text("desc.txt", description);
  for (const std::string_view folder : folders) {
    for (std::size_t i = 0; i < folder.size(); ++i)
      zip.add(fmt::format("{}/{:03}.png", folder, i),
              folder[i] == '!' ? Bytes{'n', 'o'} : letter_frame(folder[i]));
  }
  return zip;
}

inline Animation loaded(const Bytes& zip, const LoadOptions& options = {}) {
  return load_animation(std::make_shared<Archive>(zip, "boot.zip"), options);
}
inline Animation loaded(const ZipBuilder& zip, const LoadOptions& options = {}) {
  return loaded(zip.bytes(), options);
}

inline char letter_of(const Player& player) {
  return player.scene().picture != nullptr ? static_cast<char>(player.scene().picture->at(0, 0))
                                           : '-';
}

/// The letter shown at each tick, with endless parts played once.
inline std::string spelled(const Animation& animation, PlayerOptions options = {}) {
  options.endless = Endless::kOnce;
  Player player(animation, options);
  std::string letters;
  while (player.next())
    letters += letter_of(player);
  return letters;
}

/// A scene on a screen that held something else.
inline Image drawn(const Scene& scene, Size screen, const Status& status = {},
                   Fit fit = Fit::kCenter, int rotation = 0) {
  Image picture(screen, 0x12345678);
  Renderer(fit, rotation).draw(picture.surface(), scene, status);
  return picture;
}

inline std::vector<Quirk::Kind> kinds_of(const Quirks& quirks) {
  std::vector<Quirk::Kind> kinds;
  for (const Quirk& quirk : quirks)
    kinds.push_back(quirk.kind);
  return kinds;
}

inline std::string error_of(const std::function<void()>& work) {
  try {
    work();
  } catch (const Error& error) {
    return error.what();
  }
  return "no error";
}

/// What loading and playing a zip throws.
inline std::string refusal_of(const Bytes& zip) {
  return error_of([&] { spelled(loaded(zip)); });
}

}  // namespace triptych::test
