#include "prompt/line_editor.hpp"

#include <algorithm>

namespace triptych {
namespace {

// One key's bytes come within this time, even over a slow line. Later ones are the next key's.
constexpr std::chrono::milliseconds kLongestSequence{50};

constexpr char control_key(char letter) { return static_cast<char>(letter - '@'); }

bool begins_a_character(char byte) { return (byte & 0xc0) != 0x80; }

}  // namespace

int LineEditor::characters() const {
  return static_cast<int>(std::ranges::count_if(text(), begins_a_character));
}

bool LineEditor::is_in_escape_sequence(char byte, Time now) {
  if (byte == control_key('[')) {
    escape_ = Escape::kBegun;
    escape_began_ = now;
    return true;
  }
  const bool is_printable = byte >= ' ' && byte <= '~';
  if (escape_ == Escape::kNone || !is_printable || now - escape_began_ > kLongestSequence ||
      (escape_ == Escape::kBegun && byte != '[' && byte != 'O')) {
    escape_ = Escape::kNone;
    return false;
  }
  // A letter ends it. Linux's own F1 to F5 have a second bracket.
  if (escape_ == Escape::kBegun)
    escape_ = Escape::kAfterBracket;
  else if (byte < '@' || (escape_ == Escape::kAfterBracket && byte == '['))
    escape_ = Escape::kInside;
  else
    escape_ = Escape::kNone;
  return true;
}

LineEditor::State LineEditor::take(char byte, Time now) {
  if (is_in_escape_sequence(byte, now))
    return State::kOpen;
  if (byte == '\r' || byte == '\n')
    return State::kEntered;
  if (byte == control_key('C') || (byte == control_key('D') && text().empty())) {
    clear();
    return State::kCancelled;
  }
  if (byte == '\x7f' || byte == '\b') {
    std::size_t length = text().size();
    while (length > 0 && !begins_a_character(text()[--length])) {
    }
    line_.shorten(length);
  } else if (byte == control_key('U') || byte == control_key('W')) {
    clear();
  } else if (static_cast<unsigned char>(byte) >= ' ' || byte == '\t') {
    line_.append({&byte, 1});
  }
  return State::kOpen;
}

}  // namespace triptych
