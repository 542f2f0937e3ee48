#include "bootanimation/find_animation.hpp"

#include <unistd.h>

#include "animation/builtin.hpp"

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

}  // namespace

Animation find_animation(const AnimationChoice& choice, Rgb background) {
  if (const auto zip = choice.zip ? choice.zip : search_for_zip(choice)) {
    Animation animation = load_animation(*zip, {choice.root + LoadOptions().system_zip});
    for (const Quirk& quirk : animation.quirks) {
      if (quirk.kind == Quirk::Kind::kMissingSystem)
        warn(animation.name + ": " + quirk.message);
    }
    return animation;
  }
  return builtin_animation(background);
}

}  // namespace triptych
