#pragma once

// What a Plymouth theme shows on a screen, tick by tick.

#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "base/bytes.hpp"
#include "base/geometry.hpp"

namespace triptych::bootart::plymouth {

/// One of the theme's pictures, stretched over an area of the screen.
struct Layer {
  std::string file;
  Rect area;
  int opacity = 255;
  /// The part of the screen outside which it is not drawn.
  std::optional<Rect> clip;
  /// Repeated over the area, and not stretched.
  bool is_tiled = false;

  bool operator==(const Layer&) const = default;
};

/// From the back to the front.
using Tick = std::vector<Layer>;

struct Show {
  Rgb top_color = 0;
  Rgb bottom_color = 0;
  int ticks_a_second = 0;
  std::vector<Tick> intro;
  std::vector<Tick> loop;
  std::vector<Tick> outro;
  /// What the zip will lack.
  std::vector<std::string> losses;
};

/// The folder of a theme's pictures.
struct Pictures {
  /// The names at its top, with 2 before 10.
  std::vector<std::string> names;
  /// Nothing if there is no such picture. The name may lead into a subfolder.
  std::function<std::optional<Size>(const std::string& name)> size_of;
};

/// A NAME.plymouth file.
class Settings {
 public:
  explicit Settings(ByteView file);

  std::string module() const { return text("Plymouth Theme", "ModuleName"); }
  /// Empty if it is not set.
  std::string text(const std::string& section, const std::string& key) const;
  /// From the module's section, in decimal or with 0x.
  double number(const std::string& key, double otherwise) const;

 private:
  std::map<std::pair<std::string, std::string>, std::string> values_;
};

/// Both throw Error, with the reason, if the theme is no loop over frames. `name` is for errors.
Show two_step_show(const Settings& settings, const Pictures& pictures, Size screen,
                   const std::string& name);
Show script_show(ByteView script, const Pictures& pictures, Size screen, const std::string& name);

/// A number from a theme as a coordinate that no sum can overflow.
int whole_pixels(double value);

}  // namespace triptych::bootart::plymouth
