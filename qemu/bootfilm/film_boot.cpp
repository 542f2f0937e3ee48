#include "qemu/bootfilm/film_boot.hpp"

#include <cstdio>

#include "base/error.hpp"
#include "base/log.hpp"
#include "base/output.hpp"
#include "qemu/bootfilm/film_gif.hpp"
#include "qemu/bootfilm/timeline.hpp"
#include "qemu/rig/camera.hpp"

namespace triptych::qemu {
namespace {

Film boot_and_record(const FilmRequest& request) {
  Machine machine(read_command(request.command_file), request.in_window);
  fmt::print("Booting:");
  std::fflush(stdout);
  Film film =
      record_boot(machine, std::chrono::seconds(request.timeout_seconds), [](const Mark& mark) {
        fmt::print(" {}", mark.name);
        std::fflush(stdout);
      });
  fmt::print("\n");
  std::fflush(stdout);
  if (!request.log.empty())
    write_file(request.log, bytes_of(machine.console_log()));
  return film;
}

}  // namespace

void film_boot(const FilmRequest& request) {
  const Film film = boot_and_record(request);
  Screen screen = request.screen;
  screen.size = film.shots.back().picture.size();
  const Verdict verdict = judge(film, expected_of_kit(request.kit, screen), request.judging);
  write_gif(request.gif, film, verdict, request.gif_size.value_or(screen.size));
  fmt::print("\n{}The film is {}\n", timeline_text(film, verdict), printable(request.gif));
  std::fflush(stdout);

  if (!film.mark_seconds("ready"))
    throw Error("{}: the boot stopped short of 'ready' after {:.0f} s; see {}",
                request.command_file, film.seconds,
                request.log.empty() ? "its console with --log" : request.log);
  if (request.is_strict && !verdict.is_unbroken())
    throw Error("{}: the picture was broken; see the timeline", request.gif);
}

}  // namespace triptych::qemu
