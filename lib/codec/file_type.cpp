#include "codec/file_type.hpp"

#include "codec/format_table.hpp"

namespace triptych {
namespace {

constexpr auto kFormats = [] {
  std::array<Format, format_table().size()> formats;
  std::ranges::transform(format_table(), formats.begin(), &FormatRow::format);
  return formats;
}();

}  // namespace

const Format& identify(ByteView file) {
  static constexpr Format kUnknown{.name = "of no known format"};
  const auto found =
      std::ranges::find_if(kFormats, [file](const Format& format) { return format.matches(file); });
  return found == kFormats.end() ? kUnknown : *found;
}

Error wrong_format(std::string_view name, const Format& format, std::string_view wanted,
                   std::string_view otherwise) {
  return Error("{}: is {}, not {}; {}", name, format.name, wanted,
               format.advice.empty() ? otherwise : format.advice);
}

}  // namespace triptych
