#pragma once

#include <functional>
#include <string>
#include <vector>

namespace triptych {

/// The command line of a program that runs during the boot. It reads like base's `Command`, but
/// stands on getopt_long: starting CLI11 and iostreams took a third of the time to the first frame.
class CommandLine {
 public:
  using Operands = std::vector<std::string>;

  /// All texts are literals. `synopsis` follows the name in --help, and `about` comes below it.
  CommandLine(const char* name, const char* synopsis, const char* about)
      : name_(name), synopsis_(synopsis), about_(about) {}

  /// `name` has no dashes in front.
  CommandLine& flag(const char* name, const char* help, bool& target);
  CommandLine& option(const char* name, const char* value, const char* help, std::string& target);
  /// An option that sets `target = parse(text)`.
  template <typename Target, typename Parse>
  CommandLine& option(const char* name, const char* value, const char* help, Target& target,
                      Parse parse) {
    options_.push_back({name, value, help, [&target, parse](auto text) { target = parse(text); }});
    return *this;
  }
  /// Lines for the end of --help.
  CommandLine& examples(std::vector<const char*> lines);

  /// Takes the options, and calls `action` with the other words. Returns the exit status, which is
  /// `action`'s unless something throws.
  int run(std::vector<char*> words, std::size_t most_operands,
          const std::function<int(const Operands&)>& action);

 private:
  struct Option {
    const char* name;
    const char* value;  // null for a flag
    const char* help;
    std::function<void(const char*)> take;
  };
  Operands take_options(std::vector<char*>& words) const;
  void print_help() const;

  const char* name_;
  const char* synopsis_;
  const char* about_;
  std::vector<Option> options_;
  std::vector<const char*> examples_;
};

}  // namespace triptych
