#include "booting_system.hpp"

#include <fmt/core.h>

#include <cstdlib>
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

Image frame_picture(const std::string& frame) {
  return load_picture(system_path("pictures/" + frame + ".png"));
}

}  // namespace

std::string system_path(const std::string& name) {
  const char* const kernel = std::getenv("KERNEL");
  return build_path(fmt::format("system/{}/{}", kernel != nullptr ? kernel : "6.12", name));
}

BootingSystem::BootingSystem(std::string name, const std::vector<std::string>& variables)
    : name_(std::move(name)),
      reader_(system_path("console.psf")),
      machine_(qemu_command(folder_, variables)) {}

qemu::Film BootingSystem::film_until(const std::string& frame) {
  const Image last = frame_picture(frame);
  return qemu::record(machine_, [&](const qemu::Film& film) {
    return (!film.shots.empty() && film.shots.back().picture == last) ||
           std::chrono::duration<double>(film.seconds) > kLongestWait;
  });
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
    std::this_thread::sleep_for(std::chrono::milliseconds(300));
    is_last = std::chrono::steady_clock::now() > limit || !machine_.is_running();
    const Image before = screen;
    machine_.screenshot(screen);
    was_shown = screen != before && is_shown(screen);
  }
  const std::string path = system_path(fmt::format("films/{}-{}.png", name_, ++screenshots_));
  write_file(path, encode_png(screen, PngEffort::kFast));
  if (was_shown)
    return testing::AssertionSuccess();
  return testing::AssertionFailure() << "no '" << wanted << "' in " << path << '\n' << serial_log();
}

void BootingSystem::type_line(const std::string& line) {
  const auto press = [this](const std::string& key) {
    machine_.qmp("send-key", R"({"keys": [{"type": "qcode", "data": ")" + key + R"("}]})");
  };
  for (const char character : line)
    press(character == ' ' ? "spc" : std::string(1, character));
  press("ret");
}

}  // namespace triptych::test
