#include "bootanimation/find_animation.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>

#include "animation/play/builtin.hpp"

namespace triptych {
namespace {

std::vector<std::string> zip_names(const AnimationChoice& choice) {
  const std::string stem = choice.is_shutdown ? "shutdownanimation" : "bootanimation";
  if (choice.is_dark)
    return {stem + "-dark.zip", stem + ".zip"};
  return {stem + ".zip"};
}

std::optional<std::string> search_for_zip(const AnimationChoice& choice) {
  for (const char* folder :
       {"/etc/triptych/", "/product/media/", "/oem/media/", "/system/media/"}) {
    for (const std::string& name : zip_names(choice)) {
      std::string path = choice.root + folder + name;
      if (::access(path.c_str(), F_OK) == 0)
        return path;
    }
  }
  return std::nullopt;
}

/// Most quirks change nothing on screen. These do, so the first of each kind gets a line.
void warn_of_losses(const Animation& animation) {
  using enum Quirk::Kind;
  for (const Quirk::Kind kind : {kMissingSystem, kEmptyPart, kBadTrim}) {
    const auto quirk = std::ranges::find(animation.quirks, kind, &Quirk::kind);
    if (quirk != animation.quirks.end())
      warn(fmt::format("{}: {}, line {}: {}", animation.name, quirk->entry, quirk->line,
                       quirk->message));
  }
}

}  // namespace

Animation find_animation(const AnimationChoice& choice, Rgb background) {
  if (const auto zip = choice.zip ? choice.zip : search_for_zip(choice)) {
    Animation animation = load_animation(*zip, {choice.root + LoadOptions().system_zip});
    warn_of_losses(animation);
    return animation;
  }
  return builtin_animation(background);
}

}  // namespace triptych
