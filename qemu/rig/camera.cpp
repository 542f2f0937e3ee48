#include "qemu/rig/camera.hpp"

#include <thread>

namespace triptych::qemu {
namespace {

using Clock = std::chrono::steady_clock;

void note_marks(const std::string& log, Film& film) {
  constexpr std::string_view kPrefix = "triptych: ";
  for (std::size_t at = 0; (at = log.find(kPrefix, at)) != std::string::npos;) {
    at += kPrefix.size();
    const std::size_t end = log.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789", at);
    if (end == std::string::npos || log[end] != '\n')
      continue;
    if (std::string name = log.substr(at, end - at); !film.mark_seconds(name))
      film.marks.push_back({std::move(name), film.seconds});
  }
}

}  // namespace

Film record(Machine& machine, const std::function<bool(const Film&)>& is_done,
            std::chrono::microseconds frame_time) {
  const Clock::time_point start = Clock::now();
  Film film;
  Image picture;
  for (bool is_last = false; !is_last;) {
    is_last = is_done(film);
    const Clock::time_point now = Clock::now();
    film.seconds = std::chrono::duration<double>(now - start).count();
    // Marks first, so that this frame is no older than any mark that bears its time.
    note_marks(machine.console_log(), film);
    machine.screenshot(picture);
    if (!film.shots.empty() && film.shots.back().picture == picture)
      ++film.shots.back().frames;
    else
      film.shots.push_back({picture, film.seconds});
    std::this_thread::sleep_until(now + frame_time);
  }
  return film;
}

Film record_boot(Machine& machine, std::chrono::seconds limit,
                 const std::function<void(const Mark&)>& on_mark) {
  std::size_t reported = 0;
  return record(machine, [&](const Film& film) {
    for (; on_mark && reported < film.marks.size(); ++reported)
      on_mark(film.marks[reported]);
    return film.mark_seconds("ready") || film.seconds > static_cast<double>(limit.count()) ||
           !machine.is_running();
  });
}

}  // namespace triptych::qemu
