#include "bootart/plymouth/theme.hpp"

#include <algorithm>
#include <cmath>
#include <cstdlib>

#include "animation/zip/text_file.hpp"

namespace triptych::bootart::plymouth {
namespace {

std::string without_spaces(std::string_view text) {
  text.remove_prefix(std::min(text.find_first_not_of(" \t"), text.size()));
  return std::string(text.substr(0, text.find_last_not_of(" \t") + 1));
}

}  // namespace

Settings::Settings(ByteView file) {
  Quirks ignored;
  TextFile lines(file, "", ignored);
  std::string section;
  while (const std::optional<TextLine> line = lines.next_line()) {
    const std::string_view text = line->text;
    const std::size_t equals = text.find('=');
    if (text.starts_with('['))
      section = without_spaces(text.substr(1, text.find(']') - 1));
    else if (!line->is_blank_or_comment() && equals != std::string_view::npos)
      values_.try_emplace({section, without_spaces(text.substr(0, equals))},
                          without_spaces(text.substr(equals + 1)));
  }
}

std::string Settings::text(const std::string& section, const std::string& key) const {
  const auto found = values_.find({section, key});
  return found == values_.end() ? "" : found->second;
}

double Settings::number(const std::string& key, double otherwise) const {
  const std::string value = text(module(), key);
  char* end = nullptr;
  const double number = std::strtod(value.c_str(), &end);
  return end == value.c_str() || !std::isfinite(number) ? otherwise : number;
}

int whole_pixels(double value) {
  constexpr double kFarOut = 1 << 20;
  return std::isnan(value) ? 0 : static_cast<int>(std::clamp(value, -kFarOut, kFarOut));
}

}  // namespace triptych::bootart::plymouth
