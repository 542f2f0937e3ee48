#pragma once

// Lines and words of configuration files.

#include <string>
#include <string_view>
#include <vector>

namespace triptych::setup {

using Strings = std::vector<std::string>;

/// Without their line feeds, so that `join_lines` gives the text back.
Strings lines_of(std::string_view text);
std::string join_lines(const Strings& lines);
/// Split at blanks, except between double quotes.
Strings words_of(std::string_view text);
std::string join(const Strings& words, std::string_view separator = " ");
std::string_view trimmed(std::string_view text);

bool has(const Strings& list, std::string_view item);
bool holds(std::string_view text, std::string_view part);

/// A kernel command line with one word more, before any "--", or one less. All else keeps its
/// bytes.
std::string with_word(std::string line, const std::string& word);
std::string without_word(std::string line, const std::string& word);

}  // namespace triptych::setup
