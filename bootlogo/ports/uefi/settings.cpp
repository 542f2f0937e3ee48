#include "settings.hpp"

#include <bootlogo/handover.h>

#include <optional>

namespace triptych::uefi {
namespace {

using std::string_view;
using Line = Text<2 * kMaxCommandLine>;
using Word = Text<31>;

string_view trimmed(string_view text) {
  text = slice(text, text.find_first_not_of(' '));
  return slice(text, 0, text.find_last_not_of(' ') + 1);
}

string_view first_word(string_view text) { return slice(text, 0, text.find(' ')); }

/// Lower case and no spaces, for keys and for values that are not free text.
Word folded(string_view text) {
  Word word;
  for (const char byte : text) {
    if (byte != ' ') {
      const char lower = byte >= 'A' && byte <= 'Z' ? static_cast<char>(byte + 'a' - 'A') : byte;
      word << string_view(&lower, 1);
    }
  }
  return word.overflowed() ? Word() : word;
}

std::optional<std::uint32_t> to_number(string_view text, std::uint32_t base, std::uint32_t max) {
  std::uint32_t number = 0;
  for (const char byte : text) {
    const std::size_t digit = string_view("0123456789abcdef").find(byte);
    if (digit >= base || number * base + digit > max) {
      return std::nullopt;
    }
    number = number * base + digit;
  }
  return text.empty() ? std::nullopt : std::optional(number);
}

template <auto Member>
bool set_text(Settings& settings, string_view value) {
  const std::remove_reference_t<decltype(settings.*Member)> text(value);
  if (!text.overflowed()) {
    settings.*Member = text;
  }
  return !text.overflowed();
}

bool set_kernel(Settings& settings, string_view value) {
  return !value.empty() && set_text<&Settings::kernel>(settings, value);
}

bool set_rotation(Settings& settings, string_view value) {
  const auto degrees = to_number(value, 10, 270);
  if (!degrees || *degrees % 90 != 0) {
    return false;
  }
  settings.placement.rotation = *degrees;
  return true;
}

bool set_position(Settings& settings, string_view value) {
  bootlogo_placement placement = settings.placement;
  const Word word = folded(value);
  if (word.view().empty() || bootlogo_parse_position(&placement, word.c_str()) != 0) {
    return false;
  }
  settings.placement = placement;
  return true;
}

bool set_background(Settings& settings, string_view value) {
  const Word word = folded(value);
  const string_view text = word.view();
  const string_view digits = slice(text, text.starts_with("0x") ? 2 : text.starts_with('#'));
  const auto colour = to_number(digits, 16, 0xffffff);
  if (!colour || digits.size() != 6) {
    return false;
  }
  settings.placement.background = *colour;
  return true;
}

bool set_resolution(Settings& settings, string_view value) {
  const Word word = folded(value);
  const std::size_t cross = word.view().find('x');
  const auto width = to_number(slice(word.view(), 0, cross), 10, BOOTLOGO_MAX_SIDE);
  const auto height = to_number(slice(slice(word.view(), cross), 1), 10, BOOTLOGO_MAX_SIDE);
  if (width.value_or(0) == 0 || height.value_or(0) == 0) {
    return false;
  }
  settings.resolution = {width.value_or(0), height.value_or(0)};
  return true;
}

/// To many people a mode is a video mode, and the two cannot be confused.
bool set_mode(Settings& settings, string_view value) {
  const int mode = bootlogo_mode_from_name(folded(value).c_str());
  if (mode < 0) {
    return set_resolution(settings, value);
  }
  settings.mode = mode;
  return true;
}

bool set_hold(Settings& settings, string_view value) {
  const auto milliseconds = to_number(value, 10, kMaxHoldMs);
  settings.hold_ms = milliseconds.value_or(settings.hold_ms);
  return milliseconds.has_value();
}

template <bool Settings::*Member>
bool set_flag(Settings& settings, string_view value) {
  const Word word = folded(value);
  const string_view text = word.view();
  const bool yes = text == "yes" || text == "true" || text == "on" || text == "1";
  if (!yes && text != "no" && text != "false" && text != "off" && text != "0") {
    return false;
  }
  settings.*Member = yes;
  return true;
}

struct Key {
  string_view name;
  bool (*set)(Settings&, string_view value);
  string_view expected;
  /// The kernel argument that says the same.
  const char* argument = nullptr;
};

constexpr string_view kExpectedPath = "a path of at most 255 bytes";
constexpr Key kKeys[] = {
    {"kernel", set_kernel, kExpectedPath},
    {"initrd", set_text<&Settings::initrd>, kExpectedPath},
    {"old_kernel", set_text<&Settings::old_kernel>, kExpectedPath},
    {"old_initrd", set_text<&Settings::old_initrd>, kExpectedPath},
    {"next", set_text<&Settings::next>, kExpectedPath},
    {"logo", set_text<&Settings::logo>, kExpectedPath},
    {"logo2", set_text<&Settings::logo2>, kExpectedPath},
    {"cmdline", set_text<&Settings::cmdline>, "at most 2047 bytes"},
    {"rotate", set_rotation, "0, 90, 180 or 270", "fblogo.rotate"},
    {"position", set_position, "X,Y, such as m,m or 10,-1", "fblogo.pos"},
    {"background", set_background, "a colour, #RRGGBB", "fblogo.background"},
    {"mode", set_mode, "normal, recovery, fastboot, charger, alarm, watchdog or panic"},
    {"resolution", set_resolution, "WxH, such as 1280x800"},
    {"hold_ms", set_hold, "a number from 0 to 600000"},
    {"announce", set_flag<&Settings::announce>, "yes or no"},
    {"bgrt", set_flag<&Settings::bgrt>, "yes or no"},
};

/// Removes one line from `file`. Each kind of blank becomes a plain space.
Line take_line(string_view& file, Encoding encoding) {
  Line line;
  while (!file.empty()) {
    const char32_t code = take_character(file, encoding);
    string_view rest = file;
    if (code == '\r' && !rest.empty() && take_character(rest, encoding) == '\n') {
      file = rest;
    }
    if (code == '\r' || code == '\n') {
      break;
    }
    const bool blank = code < ' ' || code == 0xa0 || code == 0x200b || code == 0xfeff;
    line.append_character(blank ? ' ' : code);
  }
  return line;
}

/// Drops a comment after the value, and quotes around it. A leading # begins a colour.
string_view bare_value(string_view value) {
  bool quoted = false;
  for (std::size_t i = 0; i < value.size(); ++i) {
    quoted ^= value[i] == '"';
    if (!quoted && slice(value, i, 2) == " #") {
      value = trimmed(slice(value, 0, i));
    }
  }
  const bool wrapped = (value.starts_with('"') || value.starts_with('\'')) &&
                       value.find(value.front(), 1) == value.size() - 1;
  return wrapped ? slice(value, 1, value.size() - 2) : value;
}

class Parser {
 public:
  explicit Parser(Complain complain) : complain_(complain) {}

  void read_line(const Line& line) {
    ++line_number_;
    const string_view text = trimmed(line.view());
    const std::size_t equals = text.find('=');
    if (text.empty() || text.starts_with('#') || text.starts_with(';')) {
      return;
    }
    if (line.overflowed()) {
      refuse("the line is too long", "; shorten it", "");
    } else if (equals == string_view::npos) {
      refuse(text, ": write each setting as ", "key = value");
    } else {
      read_setting(trimmed(slice(text, 0, equals)), bare_value(trimmed(slice(text, equals + 1))));
    }
  }

  Settings finish() {
    if (!is_set_[index_of("rotate")]) {
      follow_console_rotation();
    }
    for (std::size_t i = 0; i < std::size(kKeys); ++i) {
      if (kKeys[i].argument && !is_set_[i]) {
        kKeys[i].set(settings_, argument(kKeys[i].argument));
      }
    }
    return settings_;
  }

 private:
  static std::size_t index_of(string_view name) {
    std::size_t i = 0;
    while (i < std::size(kKeys) && kKeys[i].name != name) {
      ++i;
    }
    return i;
  }

  void read_setting(string_view name, string_view value) {
    const std::size_t i = index_of(folded(name).view());
    if (i == std::size(kKeys)) {
      refuse(name, " is not a setting; ", "check its spelling");
    } else if (value.find("\xef\xbf\xbd") != string_view::npos) {
      refuse(name, " holds bytes that are not text; ", "save the file as UTF-8");
    } else if (!kKeys[i].set(settings_, value)) {
      refuse(name, " must be ", kKeys[i].expected);
    } else {
      is_set_[i] = true;
    }
  }

  string_view argument(const char* name) const {
    const char* found = bootlogo_find_argument(settings_.cmdline.c_str(), name);
    return first_word(found ? found : "");
  }

  void follow_console_rotation() {
    constexpr string_view kOption = "rotate:";
    // fbcon= may come several times, each with its own options. The last rotation counts.
    CommandLine line = settings_.cmdline;
    while (const char* found = bootlogo_find_argument(line.c_str(), "fbcon")) {
      const string_view options = first_word(found);
      const string_view option = slice(options, options.find(kOption));
      if (const auto quarters = to_number(slice(option, kOption.size(), 1), 10, 3)) {
        settings_.placement.rotation = *quarters * 90;
        return;
      }
      line = CommandLine(slice(line.view(), 0, found - line.c_str() - 1));
    }
  }

  void refuse(string_view subject, string_view cause, string_view advice) const {
    Text<200> message;
    message << "triptych.conf line " << line_number_ << " is ignored: " << slice(subject, 0, 40)
            << cause << advice;
    complain_(message.view());
  }

  Complain complain_;
  Settings settings_;
  bool is_set_[std::size(kKeys)] = {};
  std::size_t line_number_ = 0;
};

}  // namespace

Settings parse_settings(string_view file, Complain complain) {
  const Encoding encoding = take_encoding(file);
  Parser parser(complain);
  while (!file.empty()) {
    parser.read_line(take_line(file, encoding));
  }
  return parser.finish();
}

}  // namespace triptych::uefi
