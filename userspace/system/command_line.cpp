#include "system/command_line.hpp"

#include <fcntl.h>
#include <getopt.h>
#include <unistd.h>

#include <cstdio>

#include "base/command.hpp"
#include "base/error.hpp"

namespace triptych {
namespace {

constexpr int kOperand = 1;
constexpr int kFirstOption = 256;

/// An init with no console starts us without standard streams. If a device took their numbers,
/// a warning would be written to the screen's memory.
void fill_missing_streams() {
  for (int stream = STDIN_FILENO; stream <= STDERR_FILENO; ++stream) {
    if (::fcntl(stream, F_GETFD) < 0 && ::open("/dev/null", O_RDWR) < 0)
      ::open("/", O_RDONLY);
  }
}

void print(const std::string& text) { std::fputs(text.c_str(), stdout); }

}  // namespace

CommandLine& CommandLine::flag(const char* name, const char* help, bool& target) {
  return option(name, nullptr, help, target, [](const char*) { return true; });
}

CommandLine& CommandLine::option(const char* name, const char* value, const char* help,
                                 std::string& target) {
  return option(name, value, help, target, [](const char* text) { return text; });
}

CommandLine& CommandLine::examples(std::vector<const char*> lines) {
  examples_ = std::move(lines);
  return *this;
}

int CommandLine::run(std::vector<char*> words, std::size_t most_operands,
                     const std::function<int(const Operands&)>& action) {
  fill_missing_streams();
  bool wants_help = false;
  bool wants_version = false;
  flag("version", "Print the version and exit", wants_version);
  flag("help", "Print this help and exit", wants_help);
  return exit_status_of([&] {
    try {
      const Operands operands = take_options(words);
      if (wants_help)
        print_help();
      else if (wants_version)
        print(fmt::format("{} (Triptych) {}\n", name_, TRIPTYCH_VERSION));
      else if (operands.size() > most_operands)
        throw UsageError("'{}' was not expected", operands[most_operands]);
      else
        return action(operands);
      return 0;
    } catch (const UsageError& error) {
      throw UsageError("{}; see '{} --help'", error.what(), name_);
    }
  });
}

CommandLine::Operands CommandLine::take_options(std::vector<char*>& words) const {
  std::vector<::option> table(options_.size() + 1);
  for (int index = 0; index < std::ssize(options_); ++index) {
    table[index] = {options_[index].name, options_[index].value ? required_argument : no_argument,
                    nullptr, kFirstOption + index};
  }
  Operands operands;
  const int count = static_cast<int>(words.size());
  words.push_back(nullptr);
  for (int at = optind = 1, found = 0;
       (found = ::getopt_long(count, words.data(), "-:h", table.data(), nullptr)) != -1;
       at = optind) {
    if (found == kOperand) {
      operands.emplace_back(optarg);
      continue;
    }
    if (found == ':')
      throw UsageError("{} needs a value", words[at]);
    if (found == '?')
      throw UsageError("'{}' is not an option", words[at]);
    const Option& option = found == 'h' ? options_.back() : options_[found - kFirstOption];
    try {
      option.take(optarg);
    } catch (const UsageError& error) {
      throw UsageError("--{}: {}", option.name, error.what());
    }
  }
  for (int at = optind; at < count; ++at)
    operands.emplace_back(words[at]);
  return operands;
}

void CommandLine::print_help() const {
  print(fmt::format("Usage: {} {}\n{}\n\nOptions:\n", name_, synopsis_, about_));
  for (const Option& option : options_) {
    const std::string form = fmt::format("--{} {}", option.name, option.value ? option.value : "");
    print(fmt::format("  {:<22}{}\n", form, option.help));
  }
  print("\nExamples:\n");
  for (const char* const line : examples_)
    print(fmt::format("  {}\n", line));
}

}  // namespace triptych
