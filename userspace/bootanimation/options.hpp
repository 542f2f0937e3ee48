#pragma once

#include <optional>
#include <string>

#include "animation/play/player.hpp"
#include "control/paths.hpp"
#include "display/backend.hpp"

namespace triptych {

/// Which zip to play.
struct AnimationChoice {
  std::optional<std::string> zip;  ///< by default, the first that a search finds
  std::string root;                ///< what the searched folders and $SYSTEM's zip are under
  bool is_dark = false;
  bool is_shutdown = false;
};

/// bootanimation's command line.
struct PlayOptions {
  AnimationChoice choice;
  std::string still;  ///< a logo to show in place of any zip

  Backend backend = Backend::kAuto;
  Fit fit = Fit::kCenter;
  /// On a device, these two follow the kernel's logo by default.
  std::optional<int> rotation;
  std::optional<std::string> position;
  std::optional<Palette> colors;
  std::string font;
  bool shows_clock = false;
  bool is_mute = false;
  int cache_mb = kDefaultCacheMb;

  std::string socket = default_socket_path();
  std::string fifo = default_fifo_path();
  int wait_seconds = 5;
  int timeout_seconds = 0;  ///< 0 for never
  bool is_daemon = false;
  bool detaches = false;
  bool persists = false;
  bool serves_plymouth = false;
  bool gives_way = false;
  bool ignores_escape = false;

  std::optional<Size> screen;  ///< in memory, in place of the machine's
  bool is_realtime = false;
  std::string dump;
  std::optional<int> exit_at;

  PlayerOptions player_options(Endless endless) const {
    return {.endless = endless,
            .cache_bytes = static_cast<std::size_t>(cache_mb) << 20,
            .user_colors = colors};
  }
};

}  // namespace triptych
