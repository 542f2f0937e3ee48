#include "bootanimation/render_offline.hpp"

#include <algorithm>

#include "bootanimation/find_animation.hpp"
#include "bootanimation/frame_dump.hpp"
#include "bootanimation/presenter.hpp"
#include "display/memory_seat.hpp"

namespace triptych {
namespace {

// Nobody can say quit here, so a file that asks for more is refused before any work is done.
constexpr std::uint64_t kMostTicks = 1'000'000;

void check_length(const Animation& animation, const PlayOptions& options) {
  Timeline timeline(timing_of(animation), options.exit_at ? Endless::kUntilExit : Endless::kOnce);
  for (std::uint64_t ticks = 0; ticks <= kMostTicks; ++ticks) {
    if (options.exit_at && ticks == static_cast<std::uint64_t>(*options.exit_at))
      timeline.request_exit();
    if (!timeline.next())
      return;
  }
  throw Error(
      "{}: past the limit of {} ticks for --screen; lower its counts and pauses, or use "
      "--exit-at",
      animation.name, kMostTicks);
}

}  // namespace

void render_offline(const PlayOptions& options, Size screen) {
  const Animation animation = find_animation(options.choice, 0);
  check_length(animation, options);
  std::optional<FrameDump> dump;
  if (!options.dump.empty())
    dump.emplace(options.dump);

  Player player(animation,
                options.player_options(options.exit_at ? Endless::kUntilExit : Endless::kOnce));
  MemorySeat seat(screen);
  Presenter presenter(seat,
                      {options.fit, options.rotation.value_or(0), options.position.value_or("")});
  const Status status{.clock = options.shows_clock ? clock_text() : ""};
  for (int ticks = 0;; ++ticks) {
    if (ticks == options.exit_at)
      player.request_exit();
    if (!player.next())
      break;
    presenter.present(player.scene(), status);
    if (dump)
      dump->add(seat.picture());
  }
  if (dump)
    dump->commit();
}

}  // namespace triptych
