#include "base/command.hpp"

#include <CLI/CLI.hpp>
#include <algorithm>
#include <map>

#include "base/error.hpp"

namespace triptych {

struct Command::Program {
  std::vector<std::shared_ptr<void>> values;
  std::map<const CLI::App*, std::function<int()>> actions;
};

namespace {

// CLI11 splits a word like "[a,b]" into a list. A mark that no real word can hold prevents that.
std::vector<std::string> shielded_words(int argc, char** argv) {
  std::vector<std::string> reversed;
  for (int index = argc - 1; index > 0; --index)
    reversed.push_back(std::string(argv[index][0] == '[' ? 1 : 0, '\0') + argv[index]);
  return reversed;
}

std::string unshielded(const std::string& word) {
  return word.substr(word.starts_with('\0') ? 1 : 0);
}

void add_version_flag(CLI::App& app) {
  const CLI::App* const parent = app.get_parent();
  const std::string& program = parent != nullptr ? parent->get_name() : app.get_name();
  app.set_version_flag("--version", program + " (Triptych) " TRIPTYCH_VERSION,
                       "Print the version and exit");
}

const CLI::App& chosen_command(const CLI::App& app) {
  const std::vector<CLI::App*> chosen = app.get_subcommands();
  return chosen.empty() ? app : *chosen.front();
}

UsageError usage_error(const CLI::App& app, std::string_view cause) {
  const CLI::App& chosen = chosen_command(app);
  return UsageError("{}; see '{}{} --help'", cause, app.get_name(),
                    &chosen == &app ? "" : " " + chosen.get_name());
}

std::string with_hint_for_colors(const std::string& cause) {
  const bool lacks_color = cause.ends_with("COLOR missing") || cause.ends_with("RRGGBB missing");
  return !lacks_color ? cause
                      : cause.substr(0, cause.find(':')) +
                            " needs a colour; a shell drops a word that starts with #, so quote "
                            "it or leave the # out";
}

UsageError missing_command_error(const CLI::App& app) {
  std::string names;
  for (const CLI::App* command : app.get_subcommands({}))
    names += (names.empty() ? "" : ", ") + command->get_name();
  return usage_error(app, "name a command: " + names);
}

}  // namespace

Command Command::subcommand(const std::string& name, const std::string& summary) {
  app_->require_subcommand(0, 1);
  CLI::App* const app = app_->add_subcommand(name, summary);
  app->footer("");
  add_version_flag(*app);
  return {*program_, *app};
}

Command& Command::argument(const std::string& name, const std::string& help, std::string& target,
                           Presence presence) {
  return option(name, "", help, target, presence);
}

Command& Command::arguments(const std::string& name, const std::string& help,
                            std::vector<std::string>& target, Presence presence) {
  const auto take_all = [&target](const CLI::results_t& texts) {
    std::transform(texts.begin(), texts.end(), std::back_inserter(target), unshielded);
    return true;
  };
  app_->add_option(name, take_all, help)
      ->expected(1, -1)
      ->allow_extra_args()
      ->required(presence == Presence::kRequired);
  return *this;
}

Command& Command::flag(const std::string& names, const std::string& help, bool& target) {
  app_->add_flag(names, target, help);
  return *this;
}

Command& Command::option(const std::string& names, const std::string& value_name,
                         const std::string& help, std::string& target, Presence presence) {
  return on_option(
      names, value_name, help, [&target](const std::string& text) { target = text; }, presence);
}

Command& Command::on_option(const std::string& names, const std::string& value_name,
                            const std::string& help, std::function<void(const std::string&)> take,
                            Presence presence) {
  const auto take_each = [names, take = std::move(take)](const CLI::results_t& texts) {
    try {
      for (const std::string& text : texts)
        take(unshielded(text));
    } catch (const UsageError& error) {
      throw UsageError("{}: {}", names.substr(names.rfind(',') + 1), error.what());
    }
    return true;
  };
  CLI::Option* const option = app_->add_option(names, take_each, help);
  option->type_name(value_name)->required(presence == Presence::kRequired);
  if (!option->get_positional())
    option->multi_option_policy(CLI::MultiOptionPolicy::TakeAll);
  return *this;
}

Command& Command::examples(const std::vector<std::string>& lines) {
  std::string text = "Examples:";
  for (const std::string& line : lines)
    text += "\n  " + line;
  app_->footer(text);
  return *this;
}

void Command::action(std::function<int()> run) { program_->actions[app_] = std::move(run); }

void Command::keep(std::shared_ptr<void> values) { program_->values.push_back(std::move(values)); }

int run_program(const std::string& name, const std::string& summary, int argc, char** argv,
                const std::function<void(Command&)>& define) {
  return exit_status_of([&] {
    Command::Program program;
    CLI::App app(summary, name);
    add_version_flag(app);
    Command command(program, app);
    define(command);
    try {
      app.parse(shielded_words(argc, argv));
    } catch (const CLI::Success& request) {
      return app.exit(request);
    } catch (const CLI::ArgumentMismatch& error) {
      throw usage_error(app, with_hint_for_colors(error.what()));
    } catch (const CLI::ParseError& error) {
      throw usage_error(app, error.what());
    }
    const auto action = program.actions.find(&chosen_command(app));
    if (action == program.actions.end())
      throw missing_command_error(app);
    return action->second();
  });
}

}  // namespace triptych
