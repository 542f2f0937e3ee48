#include "prompt/question.hpp"

#include <fcntl.h>

#include <list>

#include "base/log.hpp"
#include "control/client.hpp"
#include "display/console.hpp"
#include "display/watch/readers.hpp"
#include "prompt/terminal.hpp"
#include "system/background.hpp"

namespace triptych {
namespace {

constexpr std::chrono::milliseconds kTurnCheck{200};

std::string without_colon(std::string label) {
  label.erase(label.find_last_not_of(": \n") + 1);
  return label;
}

class Asker {
 public:
  Asker(const std::string& socket, const Question& question)
      : socket_(socket), question_(question), label_(without_colon(question.label)) {}

  Outcome run(Secret& answer) {
    while (!reserve_field()) {
      waiter_.wake_by(Clock::now() + kTurnCheck);
      if (!question_.is_still_wanted(waiter_))
        return Outcome::kWithdrawn;
      waiter_.sleep();
    }
    open_terminals();
    // cryptsetup kills whoever asks for it, once it has an answer from elsewhere.
    const CrashGuard guard([this] {
      for (Terminal& terminal : terminals_)
        terminal.restore();
    });
    for (Terminal& terminal : terminals_)
      terminal.begin(label_);
    show(terminals_.front().line());
    while (question_.is_still_wanted(waiter_)) {
      if (const std::optional<Outcome> outcome = listen(answer))
        return *outcome;
    }
    return Outcome::kWithdrawn;
  }

 private:
  /// False while the player shows another question.
  bool reserve_field() {
    try {
      player_.emplace(socket_);
      const std::string reply = player_->ask({Request::Verb::kPrompt, kNoFieldYet});
      if (reply.empty())
        return false;
      console_ = reply;
    } catch (const Error& error) {
      do_without_player(error);
    }
    return true;
  }

  void do_without_player(const Error& cause) {
    if (!question_.falls_back)
      throw cause;
    if (player_)
      player_->kill_if_hung();
    player_.reset();
    // Whoever now sees the text prompt will begin again.
    for (Terminal& terminal : terminals_)
      terminal.line().clear();
    try {
      ControlClient(socket_).ask({Request::Verb::kConsole});
    } catch (const Error&) {
      Console().give_back();
    }
  }

  void open_terminals() {
    try {
      open_terminal(console_, !question_.falls_back);
    } catch (const Error& error) {
      if (!question_.falls_back)
        throw;
      warn(error.what());
    }
    for (const std::string& name : serial_consoles()) {
      try {
        open_terminal(name, true);
      } catch (const Error&) {
        // The screen's keyboard can still answer.
      }
    }
    if (terminals_.empty())
      throw Error("there is no console to ask on");
  }

  void open_terminal(const std::string& name, bool must_be_free) {
    const std::string path = dev_folder().path_of(name);
    if (const std::optional<pid_t> reader = must_be_free ? find_reader(name) : std::nullopt)
      throw Error("{}: process {} is waiting for its keys; ask once it has them", path, *reader);
    terminals_.emplace_back(dev_folder().open(name, O_RDWR | O_NONBLOCK), path,
                            question_.echo == Question::Echo::kText);
  }

  void show(const LineEditor& line) {
    Request request{.verb = Request::Verb::kPrompt, .text = label_};
    if (question_.echo == Question::Echo::kText)
      request.echo = line.text();
    else if (question_.echo == Question::Echo::kBullets)
      request.percent = std::min(line.characters(), 100 - line.characters() % 2);
    try {
      if (player_)
        player_->ask(request);
    } catch (const Error& error) {
      do_without_player(error);
    }
  }

  std::optional<Outcome> listen(Secret& answer) {
    for (const Terminal& terminal : terminals_)
      waiter_.watch(terminal.fd());
    if (player_)
      waiter_.watch(player_->fd());
    waiter_.sleep();
    if (player_ && waiter_.is_ready(player_->fd()))
      do_without_player(Error("{}: the player ended before there was an answer", socket_));

    for (auto terminal = terminals_.begin(); terminal != terminals_.end(); ++terminal) {
      if (!waiter_.is_ready(terminal->fd()))
        continue;
      LineEditor::State state{};
      try {
        state = terminal->read_keys();
      } catch (const Error&) {
        if (terminal == terminals_.begin())
          throw;
        terminals_.erase(terminal);
        break;
      }
      if (state == LineEditor::State::kCancelled)
        return Outcome::kCancelled;
      if (state == LineEditor::State::kEntered) {
        answer.append(terminal->line().text());
        return Outcome::kAnswered;
      }
      show(terminal->line());
    }
    return std::nullopt;
  }

  const std::string& socket_;
  const Question& question_;
  std::string label_;
  std::string console_ = "tty0";
  Waiter waiter_;
  // The field goes last, so that the next question finds the terminals as they were.
  std::optional<ControlClient> player_;
  std::list<Terminal> terminals_;
};

}  // namespace

Outcome ask(const std::string& socket, const Question& question, Secret& answer) {
  if (::geteuid() != 0)
    throw Error("only root can ask; run this as root");
  return Asker(socket, question).run(answer);
}

}  // namespace triptych
