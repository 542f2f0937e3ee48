#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <set>

#include "bootart/check/rules.hpp"

namespace triptych::bootart {
namespace {

struct QuirkRule {
  Quirk::Kind kind;
  Severity severity;
  const char* code;
  const char* cause;
  const char* remedy;
  bool is_fixable;
};

using enum Quirk::Kind;
constexpr Severity kWarning = Severity::kWarning;

constexpr std::array<QuirkRule, 14> kQuirkRules{{
    {kDeflatedEntry, kWarning, "deflated",
     "Android skips deflated (compressed) entries, and so stays black",
     "store them uncompressed, as zip -0 does", true},
    {kExtraFolder, kWarning, "extra-folder",
     "Android finds no desc.txt, for everything is inside an extra folder",
     "zip the folder's contents, not the folder", true},
    {kJunkFile, kWarning, "junk-files", "Android takes junk files among the frames for frames",
     "remove them", true},
    {kNoFinalNewline, kWarning, "no-final-newline", "Android drops a last line that has no newline",
     "end the file with a newline", true},
    {kByteOrderMark, kWarning, "byte-order-mark",
     "Android cannot read a line that starts with a byte-order mark",
     "save it as UTF-8 without a BOM", true},
    {kUtf16, kWarning, "utf-16", "Android cannot read UTF-16",
     "save it as UTF-8 without a byte-order mark", true},
    {kLeadingSpace, kWarning, "leading-space",
     "Android skips a part whose line starts with a space", "remove leading spaces", true},
    {kForeignSeparator, kWarning, "separator",
     "Android knows only LF between lines and a plain / in paths",
     "rewrite the line ends and paths", true},
    {kSkippedLine, kWarning, "skipped-line", "a line is not understood, and is skipped",
     "write a part as: p COUNT PAUSE FOLDER", false},
    {kBadField, kWarning, "bad-field", "a field is not taken as it is written", "", false},
    {kVendorHeader, kWarning, "vendor-header",
     "only OPPO, realme and OnePlus phones read a first line of g WIDTH HEIGHT X Y FPS",
     "for any other Android, write WIDTH HEIGHT FPS", false},
    {kEmptyPart, kWarning, "empty-part", "a part has no frames, and shows nothing",
     "spell the folder in desc.txt as it is in the zip, capitals too", false},
    {kBadTrim, kWarning, "bad-trim",
     "frames from a bad or missing line of trim.txt on are stretched over the whole box",
     "give each frame a line WxH+X+Y", false},
    {kMissingSystem, Severity::kNote, "system-part",
     "$SYSTEM plays the device's own zip, which is not checked here", "", false},
}};

std::string place_of(const Quirk& quirk, const QuirkRule& rule) {
  const std::string line = quirk.line > 0 ? fmt::format(", line {}", quirk.line) : "";
  // For the others, the message would only repeat the rule's cause.
  const bool says_more = !rule.is_fixable || rule.kind == kForeignSeparator;
  return quirk.entry + line + (says_more ? ": " + quirk.message : "");
}

}  // namespace

void add_quirks(const Quirks& quirks, FileReport& report) {
  for (const QuirkRule& rule : kQuirkRules) {
    std::set<std::string_view> remedies;
    for (const Quirk& quirk : quirks) {
      if (quirk.kind != rule.kind || !remedies.insert(quirk.remedy).second)
        continue;
      const auto count = std::ranges::count_if(quirks, [&quirk](const Quirk& other) {
        return other.kind == quirk.kind && other.remedy == quirk.remedy;
      });
      const std::string more = count > 1 ? fmt::format(", and {} more", count - 1) : "";
      report.add({rule.severity, rule.code,
                  fmt::format("{} ({}{})", rule.cause, place_of(quirk, rule), more),
                  std::string(quirk.remedy.empty() ? rule.remedy : quirk.remedy), rule.is_fixable});
    }
  }
}

}  // namespace triptych::bootart
