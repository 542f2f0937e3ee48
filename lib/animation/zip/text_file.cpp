#include "animation/zip/text_file.hpp"

#include <algorithm>
#include <cstdint>
#include <limits>

namespace triptych {
namespace {

// NUL and Ctrl-Z are what old editors and padded files end with.
constexpr std::string_view kSpaces{" \t\r\v\f\x1a\0", 7};
constexpr std::string_view kUtf8Mark = "\xef\xbb\xbf";

std::string_view without_leading_space(std::string_view text) {
  return text.substr(std::min(text.find_first_not_of(kSpaces), text.size()));
}

void append_utf8(std::string& text, char32_t code) {
  const int trailing = int{code >= 0x80} + int{code >= 0x800} + int{code >= 0x10000};
  const unsigned lead = trailing == 0 ? 0 : 0xff80U >> trailing;
  text += static_cast<char>(lead | code >> 6 * trailing);
  for (int i = trailing - 1; i >= 0; --i)
    text += static_cast<char>(0x80 | (code >> 6 * i & 0x3f));
}

std::string utf8_from_utf16(ByteView file, bool is_big_endian) {
  const auto unit = [&](std::size_t offset) -> char32_t {
    return is_big_endian ? file[offset] << 8 | file[offset + 1] : read_u16(file, offset);
  };
  std::string text;
  for (std::size_t offset = 0; offset + 1 < file.size(); offset += 2) {
    char32_t code = unit(offset);
    if ((code & 0xfc00) == 0xd800 && offset + 3 < file.size() &&
        (unit(offset + 2) & 0xfc00) == 0xdc00) {
      offset += 2;
      code = 0x10000 + ((code & 0x3ff) << 10 | (unit(offset) & 0x3ff));
    }
    append_utf8(text, code);
  }
  return text;
}

}  // namespace

TextFile::TextFile(ByteView file, std::string name, Quirks& quirks)
    : name_(std::move(name)), quirks_(&quirks) {
  decode(file);
  unify_spaces_and_line_ends();
}

void TextFile::decode(ByteView file) {
  // Without a mark, UTF-16 shows by the zero half of its first character, which is ASCII.
  const std::uint16_t first = file.size() < 2 ? 0 : read_u16(file, 0);
  const bool is_little_endian = first == 0xfeff || (first != 0 && first < 0x100);
  const bool is_big_endian = first == 0xfffe || (first != 0 && (first & 0xff) == 0);
  const bool is_utf16 = is_little_endian || is_big_endian;
  text_ = is_utf16 ? utf8_from_utf16(file, is_big_endian) : std::string(text_of(file));
  if (is_utf16)
    note(Quirk::Kind::kUtf16, 0, "the text is UTF-16");
  else if (text_.starts_with(kUtf8Mark))
    note(Quirk::Kind::kByteOrderMark, 0, "the text starts with a byte-order mark");
}

void TextFile::unify_spaces_and_line_ends() {
  constexpr std::string_view kNoBreakSpace = "\xc2\xa0";
  const auto is_plain = [](char byte) { return byte != '\r' && (byte & 0x80) == 0; };
  if (std::ranges::all_of(text_, is_plain))
    return;
  std::string plain;
  bool has_lone_return = false;
  bool has_no_break_space = false;
  for (std::string_view rest = text_; !rest.empty();) {
    std::size_t length = 1;
    if (rest.starts_with(kUtf8Mark)) {
      length = kUtf8Mark.size();
    } else if (rest.starts_with(kNoBreakSpace)) {
      length = kNoBreakSpace.size();
      has_no_break_space = true;
      plain += ' ';
    } else if (rest.front() == '\r') {
      length = std::min(rest.find_first_not_of('\r'), rest.size());
      if (!rest.substr(length).starts_with('\n')) {
        has_lone_return = true;
        plain.append(length, '\n');
      }
    } else {
      plain += rest.front();
    }
    rest.remove_prefix(length);
  }
  text_ = std::move(plain);
  if (has_lone_return)
    note(Quirk::Kind::kForeignSeparator, 0, "lines end in CR alone");
  if (has_no_break_space)
    note(Quirk::Kind::kForeignSeparator, 0, "some spaces are no-break spaces");
}

std::optional<TextLine> TextFile::next_line() {
  if (offset_ >= text_.size())
    return std::nullopt;
  const std::size_t end = std::min(text_.find('\n', offset_), text_.size());
  const std::string_view raw = std::string_view(text_).substr(offset_, end - offset_);
  offset_ = end + 1;
  const std::string_view text = without_leading_space(raw);
  return TextLine{.text = text.substr(0, text.find_last_not_of(kSpaces) + 1),
                  .number = ++line_number_,
                  .is_indented = text.size() < raw.size(),
                  .is_ended = end < text_.size()};
}

void TextFile::note(Quirk::Kind kind, int line, std::string message, std::string_view remedy) {
  // A file of junk would otherwise cost a hundred times its size.
  constexpr int kMostNotes = 1000;
  if (++notes_ <= kMostNotes)
    quirks_->push_back({kind, name_, line, std::move(message), remedy});
}

void TextFile::note_if_unended(const TextLine& line) {
  if (!line.is_ended)
    note(Quirk::Kind::kNoFinalNewline, line.number, "the last line has no newline");
}

std::optional<int> FieldScanner::integer() {
  std::string_view text = rest();
  const bool is_negative = text.starts_with('-');
  if (is_negative || text.starts_with('+'))
    text.remove_prefix(1);
  const std::string_view digits = text.substr(0, text.find_first_not_of("0123456789"));
  if (digits.empty())
    return std::nullopt;
  std::int64_t value = 0;
  for (const char digit : digits)
    value = std::min<std::int64_t>(value * 10 + (digit - '0'), std::numeric_limits<int>::max());
  rest_ = text.substr(digits.size());
  return static_cast<int>(is_negative ? -value : value);
}

std::string_view FieldScanner::word(std::size_t longest) {
  const std::string_view text = rest();
  const std::string_view word = text.substr(0, std::min(text.find_first_of(kSpaces), longest));
  rest_ = text.substr(word.size());
  return word;
}

bool FieldScanner::literal(std::string_view text) {
  if (!rest().starts_with(text))
    return false;
  rest_ = rest().substr(text.size());
  return true;
}

std::string_view FieldScanner::rest() const { return without_leading_space(rest_); }

}  // namespace triptych
