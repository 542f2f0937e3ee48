#include "setup/text.hpp"

#include <algorithm>

namespace triptych::setup {
namespace {

constexpr std::string_view kBlanks = " \t\r\n";

std::vector<std::string_view> word_places(std::string_view text) {
  std::vector<std::string_view> words;
  for (std::size_t start = 0; (start = text.find_first_not_of(kBlanks, start)) != text.npos;) {
    std::size_t end = start;
    for (bool quoted = false;
         end < text.size() && (quoted || !holds(kBlanks, text.substr(end, 1)));)
      quoted ^= text[end++] == '"';
    words.push_back(text.substr(start, end - start));
    start = end;
  }
  return words;
}

/// What follows "--" is for init.
std::vector<std::string_view> kernel_words(std::string_view line) {
  std::vector<std::string_view> words = word_places(line);
  words.erase(std::ranges::find(words, "--"), words.end());
  return words;
}

}  // namespace

Strings lines_of(std::string_view text) {
  Strings lines(1);
  for (const char byte : text) {
    if (byte == '\n')
      lines.emplace_back();
    else
      lines.back() += byte;
  }
  return lines;
}

std::string join_lines(const Strings& lines) { return join(lines, "\n"); }

Strings words_of(std::string_view text) {
  const std::vector<std::string_view> words = word_places(text);
  return {words.begin(), words.end()};
}

std::string join(const Strings& words, std::string_view separator) {
  std::string text;
  for (const std::string& word : words)
    text.append(&word == words.data() ? "" : separator).append(word);
  return text;
}

std::string_view trimmed(std::string_view text) {
  text.remove_prefix(std::min(text.size(), text.find_first_not_of(kBlanks)));
  return text.substr(0, text.find_last_not_of(kBlanks) + 1);
}

bool has(const Strings& list, std::string_view item) {
  return std::ranges::find(list, item) != list.end();
}

bool holds(std::string_view text, std::string_view part) { return text.find(part) != text.npos; }

std::string with_word(std::string line, const std::string& word) {
  const std::vector<std::string_view> words = kernel_words(line);
  if (std::ranges::find(words, word) != words.end())
    return line;
  if (words.empty())
    return word + (trimmed(line).empty() ? "" : " ") + line;
  return line.insert(words.back().data() + words.back().size() - line.data(), " " + word);
}

std::string without_word(std::string line, const std::string& word) {
  const std::vector<std::string_view> words = kernel_words(line);
  const auto found = std::ranges::find(words, word);
  if (found == words.end())
    return line;
  const auto start = static_cast<std::size_t>(found->data() - line.data());
  if (start != 0)
    line.erase(start - 1, word.size() + 1);
  else
    line.erase(0, word.size() + (line[word.size()] == ' ' ? 1 : 0));
  return without_word(std::move(line), word);
}

}  // namespace triptych::setup
