#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "base/geometry.hpp"

namespace triptych::bootart {

/// An error fails here too, or does not fit the device. A warning works here, but not on Android,
/// not in U-Boot, or not as its author meant. A note is only worth knowing.
enum class Severity { kNote, kWarning, kError };

struct Finding {
  Severity severity;
  /// A name for scripts, which never changes.
  std::string code;
  std::string cause;
  std::string remedy;
  /// Whether --fix mends it.
  bool is_fixable = false;
};

/// A figure about a file, under a key for scripts.
struct Fact {
  std::string key;
  std::variant<std::uint64_t, double> value;
};

struct FileReport {
  std::string name;
  /// "animation", "description", "bmp", "rle565", "raw", "picture", "container", "kit" or
  /// "unknown".
  std::string kind = "unknown";
  /// The facts again, as lines for people.
  std::vector<std::string> summary;
  std::vector<Fact> facts;
  std::vector<Finding> findings;

  void add(Finding finding) { findings.push_back(std::move(finding)); }
  void add_size(Size size);
  bool has(std::string_view code) const;
};

struct Report {
  std::vector<FileReport> files;

  int count(Severity severity) const;
  bool passes(bool strict) const;
};

/// What a file must suit, as far as the user says.
struct Device {
  std::optional<Size> screen;
  std::optional<std::uint64_t> partition;
  /// Of a logo that does not store its size.
  std::optional<Size> logo_size;
  /// What a kit's other files say of the screen. It only guides the guess at a logo's size.
  std::optional<Size> likely_screen;
};

std::string report_text(const Report& report);
/// `mended` is the report on the copy that --fix wrote.
std::string report_json(const Report& report, const std::optional<Report>& mended, bool strict);

}  // namespace triptych::bootart
