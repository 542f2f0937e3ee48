#include "bootanimation/play.hpp"

#include "bootanimation/find_animation.hpp"
#include "bootanimation/session.hpp"
#include "display/boot_settings.hpp"
#include "display/device_seat.hpp"
#include "display/memory_seat.hpp"
#include "plymouth/bridge.hpp"
#include "system/background.hpp"

namespace triptych {
namespace {

std::unique_ptr<Seat> make_seat(const PlayOptions& options) {
  if (options.screen)
    return std::make_unique<MemorySeat>(*options.screen);
  return std::make_unique<DeviceSeat>(options.backend,
                                      WatchOptions{options.gives_way, !options.ignores_escape});
}

}  // namespace

void play(const PlayOptions& options) {
  if (options.persists || ::access("/etc/initrd-release", F_OK) == 0)
    ask_to_be_spared();
  BootSettings boot = options.screen ? BootSettings() : read_boot_settings();
  boot.position = options.position.value_or(boot.position);
  std::optional<Still> still;
  if (!options.still.empty())
    still.emplace(options.still, boot);
  const Layout layout{options.fit, options.rotation.value_or(boot.rotation), boot.position,
                      still ? &*still : nullptr, boot.follows_panels && !options.rotation};
  const Animation animation =
      still ? still->animation() : find_animation(options.choice, boot.background);

  std::optional<Daemon> daemon;
  if (options.is_daemon || options.detaches)
    daemon.emplace();
  const std::unique_ptr<Seat> seat = make_seat(options);
  std::optional<plymouth::Bridge> bridge;
  // Their end tells `splashctl quit --wait` that the display is free. Keyboards are slow to close,
  // so the seat, which has let go of the display by then, ends after them.
  Controls controls(options.socket, options.fifo);
  try {
    if (options.serves_plymouth)
      bridge.emplace(options.socket, !options.screen);
  } catch (const Error& error) {
    warn(fmt::format("{} (playing without it)", error.what()));
  }
  const CrashGuard guard([&] {
    controls.withdraw();
    seat->rescue();
  });

  Ending ending = Ending::kPicture;
  {
    Session session(animation, options, layout, *seat, controls);
    if (options.detaches)
      daemon->announce_ready();
    try {
      ending = session.run([&daemon] {
        if (daemon)
          daemon->announce_ready();
      });
    } catch (...) {
      if (session.has_shown_a_frame() || still || options.gives_way)
        seat->leave_to_console();
      throw;
    }
  }
  if (ending == Ending::kPicture)
    seat->leave_picture();
  else
    seat->leave_to_console();
}

}  // namespace triptych
