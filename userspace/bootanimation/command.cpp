#include "bootanimation/command.hpp"

#include <algorithm>
#include <climits>

#include "base/error.hpp"
#include "base/parse.hpp"
#include "bootanimation/play.hpp"
#include "bootanimation/render_offline.hpp"
#include "display/boot_settings.hpp"
#include "system/command_line.hpp"

namespace triptych {
namespace {

static_assert(kDefaultCacheMb == 32, "--help says so");
constexpr int kMostSeconds = 1'000'000;

Palette parse_palette(std::string_view text) {
  Palette colors{};
  if (std::count(text.begin(), text.end(), ',') + 1 != std::ssize(colors))
    throw UsageError("'{}' is not four colours; write them like ff0000,00ff00,0000ff,ffffff", text);
  for (Rgb& color : colors) {
    color = parse_color(text.substr(0, text.find(',')));
    text.remove_prefix(text.find(',') + 1);
  }
  return colors;
}

void define_choice(CommandLine& command, AnimationChoice& choice) {
  command.flag("dark", "Look for bootanimation-dark.zip first", choice.is_dark)
      .flag("shutdown", "Look for shutdownanimation.zip", choice.is_shutdown)
      .option("root", "DIR", "Look under this folder, for $SYSTEM's zip too", choice.root);
}

void define_look(CommandLine& command, PlayOptions& options) {
  command
      .option("display", "KIND", "auto (the default), drm or fbdev", options.backend, parse_backend)
      .option("fit", "FIT", "center (the default), contain, cover, stretch or shrink", options.fit,
              parse_fit)
      .option("rotate", "DEG", "Degrees clockwise (default: as the kernel's logo)",
              options.rotation, parse_rotation)
      .option("pos", "X,Y", "m centres, -1 is the far edge (default: as the kernel's logo)",
              options.position, parse_logo_position)
      .option("colors", "C1,C2,C3,C4", "What dynamic colours move to", options.colors,
              parse_palette)
      .option("font", "FILE", "A TrueType, OpenType or Unifont .hex font, for messages and prompts",
              options.font)
      .flag("clock", "Show the time in the parts that give it a place", options.shows_clock)
      .flag("mute", "Do not play audio.wav", options.is_mute)
      .option("cache-mb", "N", "Memory for a looping part's frames (default: 32)", options.cache_mb,
              int_between(0, 2047));
}

void define_service(CommandLine& command, PlayOptions& options) {
  command.flag("daemon", "Return once the first frame is up, and play on", options.is_daemon)
      .flag("detach", "Return once it takes requests, though there is no display yet",
            options.detaches)
      .flag("persist", "Have systemd spare it at switch_root and at shutdown", options.persists)
      .flag("plymouth", "Also serve Plymouth's socket", options.serves_plymouth)
      .flag("give-way", "Show the console while a program waits for an answer there",
            options.gives_way)
      .flag("no-escape", "Do not let Esc switch to the console and back", options.ignores_escape)
      .option("wait", "SECONDS", "How long to wait for a first display (default: 5)",
              options.wait_seconds, int_between(0, kMostSeconds))
      .option("timeout", "SECONDS", "Show the text console if nobody has said quit by then",
              options.timeout_seconds, int_between(0, kMostSeconds))
      .option("socket", "PATH",
              "For splashctl (default: $TRIPTYCH_SOCKET or /run/bootanimation.sock)",
              options.socket)
      .option("fifo", "PATH", "For psplash and fbsplash commands (default: /run/psplash_fifo)",
              options.fifo);
}

void define_memory_screen(CommandLine& command, PlayOptions& options) {
  command
      .option("screen", "WxH", "Draw in memory, and do not wait between frames", options.screen,
              parse_size)
      .option("dump", "DIR", "With --screen: write one PNG a tick", options.dump)
      .option("exit-at", "N", "With --screen: ask for exit once N ticks have been shown",
              options.exit_at, int_between(0, INT_MAX))
      .flag("realtime", "With --screen: keep time and take requests, as on a device",
            options.is_realtime);
}

int play_or_render(const PlayOptions& options) {
  const bool is_offline = options.screen && !options.is_realtime;
  if (!is_offline && (!options.dump.empty() || options.exit_at))
    throw UsageError("--dump and --exit-at need --screen WxH, and no --realtime");
  if (is_offline && (options.is_daemon || options.detaches || options.timeout_seconds != 0))
    throw UsageError("with --screen, --detach, --daemon and --timeout need --realtime");
  if (options.serves_plymouth && (is_offline || options.socket.empty()))
    throw UsageError("--plymouth needs a --socket, and with --screen it needs --realtime");
  if (!options.still.empty() && (is_offline || options.choice.zip))
    throw UsageError("--still takes no ZIP, and with --screen it needs --realtime");
  if (is_offline)
    render_offline(options, *options.screen);
  else
    play(options);
  return 0;
}

}  // namespace

int run_bootanimation(const std::vector<char*>& words) {
  PlayOptions options;
  CommandLine command(
      "bootanimation", "[OPTIONS] [ZIP]",
      "Plays a bootanimation.zip until 'splashctl quit', and leaves its last frame up.\n"
      "With no ZIP it looks in /etc/triptych and in Android's folders, and else plays its own.");
  define_choice(command, options.choice);
  command.option("still", "FILE", "Show this logo as initlogo would, and no animation",
                 options.still);
  define_look(command, options);
  define_service(command, options);
  define_memory_screen(command, options);
  command.examples({"bootanimation /bootanimation.zip --daemon --timeout 120",
                    "bootanimation bootanimation.zip --screen 1280x800 --dump frames"});
  return command.run(words, 1, [&options](const CommandLine::Operands& zips) {
    if (!zips.empty())
      options.choice.zip = zips.front();
    return play_or_render(options);
  });
}

}  // namespace triptych
