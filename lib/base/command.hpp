#pragma once

#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace CLI {
class App;
}

namespace triptych {

enum class Presence { kOptional, kRequired };

/// A program or subcommand being defined. It keeps CLI11, which is slow to compile, in one file,
/// and gives every program the same help, errors and exit statuses.
class Command {
 public:
  struct Program;
  Command(Program& program, CLI::App& app) : program_(&program), app_(&app) {}

  Command subcommand(const std::string& name, const std::string& summary);

  /// Makes a place for this command's values, which lives until the program ends.
  template <typename Values>
  Values& values() {
    const auto owned = std::make_shared<Values>();
    keep(owned);
    return *owned;
  }

  /// A positional argument, or all the remaining ones.
  Command& argument(const std::string& name, const std::string& help, std::string& target,
                    Presence presence = Presence::kRequired);
  Command& arguments(const std::string& name, const std::string& help,
                     std::vector<std::string>& target, Presence presence = Presence::kRequired);

  /// `names` is like "-o,--output".
  Command& flag(const std::string& names, const std::string& help, bool& target);
  Command& option(const std::string& names, const std::string& value_name, const std::string& help,
                  std::string& target, Presence presence = Presence::kOptional);
  /// An option that sets `target = parse(text)`.
  template <typename Target, typename Parse>
  Command& option(const std::string& names, const std::string& value_name, const std::string& help,
                  Target& target, Parse parse, Presence presence = Presence::kOptional) {
    return on_option(
        names, value_name, help,
        [&target, parse](const std::string& text) { target = parse(text); }, presence);
  }
  /// An option that calls `take` once for each time that it is given.
  Command& on_option(const std::string& names, const std::string& value_name,
                     const std::string& help, std::function<void(const std::string&)> take,
                     Presence presence = Presence::kOptional);

  /// Command lines to show at the end of --help.
  Command& examples(const std::vector<std::string>& lines);

  /// What to do when this command is chosen. It returns the exit status.
  void action(std::function<int()> run);

 private:
  void keep(std::shared_ptr<void> values);

  Program* program_;
  CLI::App* app_;
};

/// Runs `body`, and turns an exception into one line on standard error and status 1 or 2.
int exit_status_of(const std::function<int()>& body);

/// Parses the arguments as `define` describes them, and runs the chosen action.
int run_program(const std::string& name, const std::string& summary, int argc, char** argv,
                const std::function<void(Command&)>& define);

}  // namespace triptych
