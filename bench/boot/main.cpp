// Whole boots of one Debian 13: with no splash, with Plymouth, and with Triptych.

#include <algorithm>
#include <cmath>

#include "base/command.hpp"
#include "base/error.hpp"
#include "base/input.hpp"
#include "bench/support/report.hpp"
#include "qemu/rig/camera.hpp"
#include "side_by_side.hpp"
#include "support/paths.hpp"

namespace triptych::bench {
namespace {

constexpr int kRounds = 3;

struct Boots {
  std::string disks;
  std::vector<double> seconds_to_login;
  std::vector<double> dark_seconds;
  qemu::Film last_film;
};

double median(std::vector<double> values) {
  std::ranges::sort(values);
  return values[values.size() / 2];
}

/// Every logo here is at the centre, and the little text of a quiet boot is at the top.
bool has_a_logo(const qemu::Shot& shot) {
  const Image& screen = shot.picture;
  return screen.size() == Size{1280, 800} &&
         std::ranges::count(screen.row(400).subspan(540, 200), kOpaque) < 190;
}

/// From the firmware's logo on, and by the guest's clock. The log gives that at each stage, and it
/// is taken to run evenly in between.
qemu::Film by_uptime(qemu::Film film, const std::string& log) {
  std::erase_if(film.marks, [](const qemu::Mark& mark) { return mark.name == "loader"; });
  film.shots.erase(film.shots.begin(), std::ranges::find_if(film.shots, has_a_logo));
  std::vector<double> uptimes;
  for (std::size_t at = 0; (at = log.find("uptime: ", at)) != std::string::npos;)
    uptimes.push_back(std::stod(log.substr(at += 8)));
  if (uptimes.size() != 3 || film.marks.size() != 3)
    throw Error("it reached no login prompt: {}", log);

  const auto uptime = [&uptimes, marks = film.marks](double seconds) {
    const std::size_t from = seconds < marks[1].seconds ? 0 : 1;
    return std::lerp(
        uptimes[from], uptimes[from + 1],
        (seconds - marks[from].seconds) / (marks[from + 1].seconds - marks[from].seconds));
  };
  for (qemu::Shot& shot : film.shots)
    shot.start_seconds = uptime(shot.start_seconds);
  for (qemu::Mark& mark : film.marks)
    mark.seconds = uptime(mark.seconds);
  film.seconds = uptime(film.seconds);
  return film;
}

/// Up to the last picture of the splash.
double dark_seconds(const qemu::Film& film) {
  double dark = 0, pending = 0;
  for (std::size_t shot = 0; shot < film.shots.size(); ++shot) {
    if (has_a_logo(film.shots[shot]))
      dark += std::exchange(pending, 0);
    else
      pending += film.end_seconds(shot) - film.shots[shot].start_seconds;
  }
  return dark;
}

void boot(Boots& boots) {
  const TempDir folder;
  run_quietly({"env", "TRIPTYCH_BUILD=" + test::build_path(""), "DISKS=" + boots.disks,
               test::source_path("tests/system/machine"), folder.path()});
  std::vector<std::string> command = qemu::read_command(folder / "qemu.args");
  // The guest's clock then counts a nanosecond for each instruction, however busy the host is.
  command.insert(command.end(), {"-icount", "shift=0"});
  qemu::Machine machine(command);
  qemu::Film whole = qemu::record(
      machine,
      [](const qemu::Film& film) {
        return film.seconds > film.mark_seconds("login").value_or(600) + 1;
      },
      2 * qemu::kSlowFrameTime);
  boots.last_film = by_uptime(std::move(whole), machine.console_log());
  if (boots.disks != "none" && std::ranges::count_if(boots.last_film.shots, has_a_logo) < 10)
    throw Error("{}: its splash did not move", boots.disks);
  boots.seconds_to_login.push_back(boots.last_film.marks.back().seconds);
  boots.dark_seconds.push_back(dark_seconds(boots.last_film));
}

double initramfs_megabytes(const std::string& disks) {
  const Bytes size = read_file(test::build_path("system/" + disks + ".initramfs-bytes"));
  return std::stod(std::string(text_of(size))) / (1 << 20);
}

void report_spread(const Boots& boots) {
  const auto [least, most] = std::ranges::minmax(boots.seconds_to_login);
  fmt::print("| boot: to the login prompt, {} | {:.2f} s | from {:.2f} to {:.2f} s |  |  |\n",
             boots.disks, median(boots.seconds_to_login), least, most);
}

int compare_boots() {
  Boots none{"none"}, peer{"plymouth"}, ours{"triptych"};
  for (int round = 0; round < kRounds; ++round) {
    for (Boots* const boots : {&none, &peer, &ours})
      boot(*boots);
  }
  for (const Boots* const boots : {&none, &peer, &ours})
    report_spread(*boots);
  const double plain = median(none.seconds_to_login);
  report("boot: time added", median(ours.seconds_to_login) - plain, "Plymouth",
         median(peer.seconds_to_login) - plain, "s", at_most(0.5));
  report("boot: dark or text", std::ranges::max(ours.dark_seconds), "Plymouth",
         median(peer.dark_seconds), "s", at_most(0));
  report("added to the compressed initramfs",
         initramfs_megabytes("triptych") - initramfs_megabytes("none"), "Plymouth",
         initramfs_megabytes("plymouth") - initramfs_megabytes("none"), "MB", at_most(0.5));
  write_side_by_side(test::build_path("bench/boot.gif"), {{"Plymouth", std::move(peer.last_film)},
                                                          {"Triptych", std::move(ours.last_film)}});
  return 0;
}

}  // namespace
}  // namespace triptych::bench

int main() { return triptych::exit_status_of(triptych::bench::compare_boots); }
