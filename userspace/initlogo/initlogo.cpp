#include "initlogo/initlogo.hpp"

#include <fcntl.h>

#include <cerrno>
#include <chrono>
#include <thread>

#include "base/error.hpp"
#include "base/input.hpp"
#include "base/log.hpp"
#include "display/boot_settings.hpp"
#include "display/console.hpp"
#include "display/fbdev/fbdev.hpp"
#include "still/still_logo.hpp"
#include "system/folder.hpp"

namespace triptych {
namespace {

std::string first_framebuffer() {
  const std::vector<FbdevNode> nodes = list_framebuffers();
  return dev_folder().path_of(nodes.empty() ? "fb0" : nodes.front().name);
}

FbdevScreen await_framebuffer(const InitlogoOptions& options) {
  using Clock = std::chrono::steady_clock;
  const auto deadline = Clock::now() + std::chrono::seconds(options.wait_seconds);
  for (;; std::this_thread::sleep_for(std::chrono::milliseconds(10))) {
    const std::string path =
        options.framebuffer.empty() ? first_framebuffer() : options.framebuffer;
    UniqueFd device(::open(path.c_str(), O_RDWR | O_CLOEXEC | O_NOCTTY));
    if (device || (errno != ENOENT && errno != ENODEV && errno != ENXIO))
      return {std::move(device), path, FbdevScreen::Buffering::kSingle};
    if (Clock::now() >= deadline)
      throw Error("{}: no such framebuffer after {} s; load the display driver first, or use --fb",
                  path, options.wait_seconds);
  }
}

void draw_initlogo(const InitlogoOptions& options, Console& console) {
  const std::string name = input_name(options.file);
  Bytes file = read_file(options.file);
  FbdevScreen screen = await_framebuffer(options);
  const BootSettings boot = read_boot_settings();
  const int rotation = options.rotation.value_or(boot.rotation);
  const Size upright = turned(screen.size(), rotation);
  const StillLogo logo(std::move(file), name,
                       {.size = options.size,
                        .screen = upright,
                        .stride = rotation % 180 == 0 ? screen.row_length() : 0});
  const bootlogo_placement placement = place_logo(logo, upright, options, boot);

  console.hold();
  screen.show([&](const bootlogo_surface& buffer, int) {
    if (const int error = bootlogo_draw(&buffer, &logo.image(), &placement))
      throw Error("{}: cannot draw on {}: {}", name, screen.path(), bootlogo_strerror(error));
    return whole(screen.size());
  });
  if (!logo.candidates().empty())
    warn(fmt::format(
        "{}: its size is unclear, so it is shown as {}x{}; give --size if that is wrong", name,
        logo.size().width, logo.size().height));
}

}  // namespace

bootlogo_placement place_logo(const StillLogo& logo, Size upright, const InitlogoOptions& options,
                              const BootSettings& boot) {
  bootlogo_placement placement = logo.placement(options.rotation.value_or(boot.rotation),
                                                options.background.value_or(boot.background));
  // The kernel's position is for a small logo. A picture of the whole screen has it built in.
  const bool fills_screen = logo.is_padded() || logo.size() == upright;
  const std::string position = options.position.value_or(fills_screen ? "" : boot.position);
  if (!position.empty())
    bootlogo_parse_position(&placement, position.c_str());
  return placement;
}

void show_initlogo(const InitlogoOptions& options) {
  Console console;
  try {
    draw_initlogo(options, console);
  } catch (...) {
    if (console.give_back() && !options.banner.empty())
      console.print('\n' + printable(options.banner) + '\n');
    throw;
  }
  if (options.unlinks && options.file != "-" && ::unlink(options.file.c_str()) != 0)
    warn(errno_error(options.file, "delete").what());
}

}  // namespace triptych
