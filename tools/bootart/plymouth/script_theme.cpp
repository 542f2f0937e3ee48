// Plymouth's script module. The script runs against a model of Plymouth's images and sprites, with
// no prompt and no progress, until what it shows repeats.

#include <algorithm>
#include <cmath>
#include <set>

#include "animation/zip/description.hpp"
#include "base/error.hpp"
#include "bootart/plymouth/script.hpp"
#include "bootart/plymouth/theme.hpp"

namespace triptych::bootart::plymouth {
namespace {

using Arguments = std::span<const Value>;

/// Long enough to see a loop of 1,500 ticks, half a minute, twice over.
constexpr std::size_t kWatchedTicks = 3600;
constexpr std::size_t kMostLayers = 64;

/// An image, or a sprite that shows one.
struct Thing {
  bool is_sprite = false;
  std::string file;
  Size size;
  /// Where all of the file lies, from the image's corner. It differs from `size` after a Crop.
  Rect uncropped;
  /// What was done to the image that a zip cannot show, such as "Rotate".
  std::string effect;
  double x = 0;
  double y = 0;
  double z = 0;
  double opacity = 1;
};

double number_at(Arguments arguments, std::size_t index) {
  return index < arguments.size() ? number_in(arguments[index]) : 0;
}

Value math(std::string_view name, Arguments arguments) {
  const double a = number_at(arguments, 0);
  const double b = number_at(arguments, 1);
  const std::pair<std::string_view, double> results[] = {
      {"Int", std::floor(a)},
      {"Abs", std::abs(a)},
      {"Min", std::min(a, b)},
      {"Max", std::max(a, b)},
      {"Sin", std::sin(a)},
      {"Cos", std::cos(a)},
      {"Tan", std::tan(a)},
      {"Sqrt", std::sqrt(a)},
      {"ATan2", std::atan2(a, b)},
      {"Clamp", std::min(std::max(a, b), number_at(arguments, 2))},
      {"Random", 0.5}};
  for (const auto& [known, result] : results)
    if (known == name)
      return result;
  return {};
}

Rgb color_from(Arguments arguments) {
  Rgb color = 0;
  for (std::size_t i = 0; i < 3; ++i)
    color = color << 8 | std::clamp(whole_pixels(number_at(arguments, i) * 255 + 1e-6), 0, 255);
  return color;
}

class ScriptTheme {
 public:
  ScriptTheme(ByteView file, const Pictures& pictures, Size screen, const std::string& name)
      : pictures_(pictures),
        screen_(screen),
        name_(name),
        script_(mended_text(file), name,
                [this](const std::string& function, const Object* self, Arguments arguments) {
                  return self != nullptr ? method(self->handle.value_or(0), function, arguments)
                                         : library(function, arguments);
                }) {}

  Show show() {
    script_.run();
    script_.call(hooks_["DisplayNormal"]);
    std::vector<std::size_t> timeline;
    for (std::size_t tick = 0; tick < kWatchedTicks; ++tick) {
      // A little late, so that rounding in the script goes the same way in every pass.
      const Value seconds_and_progress[] = {
          (static_cast<double>(tick) + 0.01) / show_.ticks_a_second, 0.0};
      script_.call(hooks_["BootProgress"], seconds_and_progress);
      script_.call(hooks_["Refresh"]);
      timeline.push_back(shown_now());
    }
    split_at_the_loop(timeline);
    if (has_text_)
      show_.losses.emplace_back("the text that its script writes is left out");
    if (has_system_logo_)
      show_.losses.emplace_back("the distribution's logo, which it shows, is left out");
    if (!missing_.empty() && is_missed_)
      show_.losses.push_back(fmt::format("its script shows {}, which is missing", missing_));
    return std::move(show_);
  }

 private:
  [[noreturn]] void refuse(std::string_view cause) const {
    throw Error(
        "{}: {}, and only a loop over numbered frames can be imported; record it as a "
        "video, and give that",
        name_, cause);
  }

  Value made(Thing thing) {
    things_.push_back(std::move(thing));
    return script_.new_object(things_.size() - 1);
  }

  void set_image(std::size_t sprite, Arguments arguments) {
    const Object* const image = arguments.empty() ? nullptr : object_in(arguments[0]);
    // As in Plymouth, the sprite then keeps the image that it has.
    if (image == nullptr || !image->handle) {
      is_missed_ |= !arguments.empty();
      return;
    }
    const Thing source = things_[*image->handle];
    things_[sprite].file = source.file;
    things_[sprite].size = source.size;
    things_[sprite].uncropped = source.uncropped;
    things_[sprite].effect = source.effect;
  }

  Value load(const std::string& file) {
    constexpr std::size_t kStepsForAFile = 300;
    script_.spend(kStepsForAFile);
    if (const std::optional<Size> size = pictures_.size_of(file))
      return made({.file = file, .size = *size, .uncropped = whole(*size)});
    if (file.starts_with("special://"))
      has_system_logo_ = true;
    else if (missing_.empty())
      missing_ = file;
    return {};
  }

  Value library(std::string_view name, Arguments arguments) {
    if (name == "Image")
      return load(arguments.empty() ? "" : text_in(arguments[0]));
    if (name == "Image.Text") {
      const bool is_blank = arguments.empty() || text_in(arguments[0]).empty();
      return made({.size = is_blank ? Size{} : Size{100, 16}, .effect = "Text"});
    }
    if (name == "Sprite") {
      Value sprite = made({.is_sprite = true});
      set_image(things_.size() - 1, arguments);
      return sprite;
    }
    if (name.starts_with("Math."))
      return math(name.substr(5), arguments);
    if (name.starts_with("Window."))
      return window(name.substr(7), arguments);
    if (name == "Plymouth.GetMode")
      return "boot";
    if (name == "Plymouth.SetRefreshRate")
      show_.ticks_a_second = std::clamp(whole_pixels(number_at(arguments, 0)), 1, 240);
    for (const std::string hook : {"Refresh", "BootProgress", "DisplayNormal"})
      if (name == "Plymouth.Set" + hook + "Function" && !arguments.empty())
        hooks_[hook] = arguments[0];
    return {};
  }

  Value window(std::string_view name, Arguments arguments) {
    if (name == "SetBackgroundTopColor")
      show_.top_color = color_from(arguments);
    if (name == "SetBackgroundBottomColor")
      show_.bottom_color = color_from(arguments);
    // Scripts count the monitors by asking for one after another.
    if (!name.starts_with("Get") || number_at(arguments, 0) != 0)
      return {};
    if (name == "GetWidth" || name == "GetHeight")
      return 1.0 * (name == "GetWidth" ? screen_.width : screen_.height);
    return name == "GetBitsPerPixel" ? 32.0 : 0.0;
  }

  Value method(std::size_t handle, std::string_view name, Arguments arguments) {
    Thing& thing = things_[handle];
    if (name == "GetWidth" || name == "GetHeight")
      return 1.0 * (name == "GetWidth" ? thing.size.width : thing.size.height);
    if (name == "SetImage" && thing.is_sprite) {
      set_image(handle, arguments);
      return {};
    }
    if (!thing.is_sprite || name == "GetImage")
      return derived_image(thing, name, arguments);

    const std::pair<std::string_view, double*> fields[] = {
        {"X", &thing.x}, {"Y", &thing.y}, {"Z", &thing.z}, {"Opacity", &thing.opacity}};
    for (std::size_t i = 0; i < std::min<std::size_t>(arguments.size(), 3); ++i)
      if (name == "SetPosition")
        *fields[i].second = number_in(arguments[i]);
    for (const auto& [field, value] : fields) {
      if (name.starts_with("Get") && name.substr(3) == field)
        return *value;
      if (name.starts_with("Set") && name.substr(3) == field)
        *value = number_at(arguments, 0);
    }
    return {};
  }

  Value derived_image(Thing image, std::string_view name, Arguments arguments) {
    image.is_sprite = false;
    const auto pixels = [arguments](std::size_t index) {
      return whole_pixels(number_at(arguments, index));
    };
    if (name == "Scale") {
      const double across = 1.0 * pixels(0) / image.size.width;
      const double down = 1.0 * pixels(1) / image.size.height;
      const Rect all = image.uncropped;
      image.uncropped = {whole_pixels(std::round(all.x * across)),
                         whole_pixels(std::round(all.y * down)),
                         whole_pixels(std::round(all.width * across)),
                         whole_pixels(std::round(all.height * down))};
      image.size = {pixels(0), pixels(1)};
    } else if (name == "Crop") {
      image.uncropped.x = whole_pixels(image.uncropped.x - pixels(0));
      image.uncropped.y = whole_pixels(image.uncropped.y - pixels(1));
      image.size = {pixels(2), pixels(3)};
    } else if (name != "GetImage" && image.effect.empty()) {
      image.effect = name;
    }
    return made(std::move(image));
  }

  /// The place in `ticks_` of what is on the screen.
  std::size_t shown_now() {
    std::multimap<int, Layer> by_depth;
    for (const std::size_t handle : script_.live_handles()) {
      const Thing& thing = things_[handle];
      const Rect area{whole_pixels(thing.x), whole_pixels(thing.y), thing.size.width,
                      thing.size.height};
      const int opacity = std::min(whole_pixels(thing.opacity * 255 + 0.5), 255);
      if (!thing.is_sprite || opacity <= 0 || intersection(area, whole(screen_)).empty())
        continue;
      const Rect& all = thing.uncropped;
      if (thing.effect.empty())
        by_depth.emplace(whole_pixels(thing.z),
                         Layer{thing.file,
                               {area.x + all.x, area.y + all.y, all.width, all.height},
                               opacity,
                               area});
      else if (thing.effect == "Text")
        has_text_ = true;
      else
        refuse(thing.effect == "Rotate" ? "its script turns a picture"
                                        : "its script shows a picture through " + thing.effect);
    }
    if (by_depth.size() > kMostLayers)
      refuse(fmt::format("its script shows more than {} pictures at once", kMostLayers));
    Tick tick;
    for (auto& [depth, layer] : by_depth)
      tick.push_back(std::move(layer));
    const std::size_t place = std::ranges::find(ticks_, tick) - ticks_.begin();
    if (place == ticks_.size())
      ticks_.push_back(std::move(tick));
    return place;
  }

  void split_at_the_loop(const std::vector<std::size_t>& timeline) {
    constexpr std::size_t kLongestLoop = 1500;
    for (std::size_t length = 1; length <= kLongestLoop; ++length) {
      std::size_t start = timeline.size() - length;
      while (start > 0 && timeline[start - 1] == timeline[start - 1 + length])
        --start;
      // A frame that merely stays for a while is no loop.
      if (start > timeline.size() - std::max(2 * length, kLongestLoop))
        continue;
      for (std::size_t tick = 0; tick < start + length; ++tick)
        (tick < start ? show_.intro : show_.loop).push_back(ticks_[timeline[tick]]);
      return check_frames_change();
    }
    refuse("what its script shows does not repeat within half a minute");
  }

  /// Frames take each other's place, so there are more files than any one tick shows.
  void check_frames_change() const {
    std::set<std::string> files;
    std::size_t most_at_once = 0;
    for (const std::vector<Tick>* part : {&show_.intro, &show_.loop}) {
      for (const Tick& tick : *part) {
        std::set<std::string> at_once;
        for (const Layer& layer : tick)
          at_once.insert(layer.file);
        most_at_once = std::max(most_at_once, at_once.size());
        files.merge(at_once);
      }
    }
    if (files.size() > most_at_once)
      return;
    if (!missing_.empty() && is_missed_)
      throw Error("{}: shows {}, which is missing; put it among the theme's pictures", name_,
                  missing_);
    refuse(show_.loop.size() > 1
               ? "its script moves or fades still pictures"
               : "its script lays out pictures that change only with the boot's progress");
  }

  const Pictures& pictures_;
  Size screen_;
  std::string name_;
  Script script_;
  std::vector<Thing> things_;
  std::map<std::string, Value> hooks_;
  std::vector<Tick> ticks_;
  Show show_{.ticks_a_second = 50};
  bool has_text_ = false;
  bool has_system_logo_ = false;
  /// The first picture that did not load, and whether a sprite was then given no picture.
  std::string missing_;
  bool is_missed_ = false;
};

}  // namespace

Show script_show(ByteView script, const Pictures& pictures, Size screen, const std::string& name) {
  return ScriptTheme(script, pictures, screen, name).show();
}

}  // namespace triptych::bootart::plymouth
