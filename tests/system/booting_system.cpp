#include "booting_system.hpp"

#include <fmt/core.h>

#include <map>
#include <thread>

#include "base/output.hpp"
#include "codec/picture.hpp"
#include "codec/png/writer.hpp"
#include "qemu/rig/camera.hpp"
#include "support/paths.hpp"
#include "support/run.hpp"

namespace triptych::test {
namespace {

constexpr std::chrono::seconds kLongestWait(600);

std::vector<std::string> qemu_command(const TempDir& folder, std::vector<std::string> command) {
  command.insert(command.begin(), "env");
  command.insert(command.end(), {source_path("tests/system/machine"), folder.path()});
  output_of(command);
  return qemu::read_command(folder / "qemu.args");
}

}  // namespace

std::string system_path(const std::string& name) { return build_path("system/" + name); }

Image frame_picture(const std::string& frame) {
  return load_picture(system_path("pictures/" + frame + ".png"));
}

BootingSystem::BootingSystem(std::string name, const std::vector<std::string>& variables)
    : name_(std::move(name)),
      reader_(system_path("console.psf")),
      machine_(qemu_command(folder_, variables)) {}

qemu::Film BootingSystem::film_until(const std::function<bool(const Image&)>& is_last) {
  return qemu::record(
      machine_,
      [&](const qemu::Film& film) {
        return (!film.shots.empty() && is_last(film.shots.back().picture)) ||
               std::chrono::duration<double>(film.seconds) > kLongestWait;
      },
      qemu::kSlowFrameTime);
}

qemu::Film BootingSystem::film_until(const std::string& frame) {
  return film_until([last = frame_picture(frame)](const Image& screen) { return screen == last; });
}

qemu::Film BootingSystem::film_until_logged(const std::string& text) {
  const std::size_t start = serial_log().size();
  return film_until(
      [&](const Image&) { return serial_log().find(text, start) != std::string::npos; });
}

testing::AssertionResult BootingSystem::shows_frame(const std::string& frame) {
  const Image picture = frame_picture(frame);
  return await(frame, [&](const Image& screen) { return screen == picture; });
}

testing::AssertionResult BootingSystem::shows_text(const std::string& text) {
  return await(text, [&](const Image& screen) {
    return reader_.text_on(screen).find(text) != std::string::npos;
  });
}

testing::AssertionResult BootingSystem::await(const std::string& wanted,
                                              const std::function<bool(const Image&)>& is_shown) {
  const auto limit = std::chrono::steady_clock::now() + kLongestWait;
  Image screen;
  bool was_shown = false;
  for (bool is_last = false; !was_shown && !is_last;) {
    std::this_thread::sleep_for(std::chrono::milliseconds(500));
    is_last = std::chrono::steady_clock::now() > limit || !machine_.is_running();
    const Image before = screen;
    machine_.screenshot(screen);
    was_shown = screen != before && is_shown(screen);
  }
  keep(screen);
  if (was_shown)
    return testing::AssertionSuccess();
  return testing::AssertionFailure() << "no '" << wanted << "' in " << last_kept_ << '\n'
                                     << serial_log();
}

void BootingSystem::keep(const Image& screen) {
  last_kept_ = system_path(fmt::format("films/{}-{}.png", name_, ++screenshots_));
  write_file(last_kept_, encode_png(screen, PngEffort::kFast));
}

void BootingSystem::type_line(const std::string& line) {
  static const std::map<char, std::string> kNames{{' ', "spc"},       {'-', "minus"},
                                                  {'.', "dot"},       {'/', "slash"},
                                                  {';', "semicolon"}, {'\n', "ret"}};
  for (const char key : line + '\n') {
    const std::string name = kNames.contains(key) ? kNames.at(key) : std::string(1, key);
    machine_.qmp("send-key",
                 R"({"hold-time": 20, "keys": [{"type": "qcode", "data": ")" + name + R"("}]})");
    std::this_thread::sleep_for(std::chrono::milliseconds(60));
  }
}

testing::AssertionResult BootingSystem::logs_in() {
  if (testing::AssertionResult prompt = shows_text("debian login:"); !prompt)
    return prompt;
  type_line("root");
  return shows_text("root@debian:");
}

void BootingSystem::restart() {
  type_line("reboot");
  const auto limit = std::chrono::steady_clock::now() + kLongestWait;
  while (machine_.is_running() && std::chrono::steady_clock::now() < limit)
    std::this_thread::sleep_for(std::chrono::milliseconds(200));
  machine_.qmp("set-action", R"({"reboot": "reset"})");
  machine_.qmp("system_reset");
  // The last picture stays until the machine has begun again.
  std::this_thread::sleep_for(std::chrono::milliseconds(300));
  machine_.qmp("cont");
  std::this_thread::sleep_for(std::chrono::milliseconds(500));
}

}  // namespace triptych::test
