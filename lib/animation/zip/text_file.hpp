#pragma once

// Text as editors save it, for the parsers of desc.txt and trim.txt.

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "animation/zip/quirk.hpp"
#include "base/bytes.hpp"

namespace triptych {

struct TextLine {
  std::string_view text;  ///< with no space at either end
  int number = 0;
  bool is_indented = false;
  bool is_ended = true;  ///< by a newline

  bool is_blank_or_comment() const { return text.empty() || text.front() == '#'; }
};

/// Reads UTF-8 or UTF-16 with any line ending, a line at a time, and notes what Android would not.
class TextFile {
 public:
  TextFile(ByteView file, std::string name, Quirks& quirks);

  /// The line lives as long as this object.
  std::optional<TextLine> next_line();
  void note(Quirk::Kind kind, int line, std::string message, std::string_view remedy = {});
  /// Notes a line that was understood, if Android would drop it for want of a newline.
  void note_if_unended(const TextLine& line);

 private:
  void decode(ByteView file);
  void unify_spaces_and_line_ends();

  std::string name_;
  Quirks* quirks_;
  std::string text_;
  std::size_t offset_ = 0;
  int line_number_ = 0;
  int notes_ = 0;
};

/// Takes fields from a line much as scanf does, and so as Android does: spaces between fields are
/// optional. A call that finds nothing takes nothing.
class FieldScanner {
 public:
  explicit FieldScanner(std::string_view text) : rest_(text) {}

  /// A number too large for an int becomes the largest one.
  std::optional<int> integer();
  std::string_view word(std::size_t longest = std::string_view::npos);
  bool literal(std::string_view text);
  /// What is left, with no space before it.
  std::string_view rest() const;

 private:
  std::string_view rest_;
};

}  // namespace triptych
