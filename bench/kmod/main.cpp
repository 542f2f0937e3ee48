// From insmod to the logo on a 1280x800 screen, the first time after a boot.
#include <algorithm>
#include <limits>

#include "base/command.hpp"
#include "base/error.hpp"
#include "bench/support/report.hpp"
#include "codec/bmp_writer.hpp"
#include "qemu/rig/guest.hpp"

namespace triptych::bench {
namespace {

constexpr int kBoots = 3;
constexpr double kLimitMs = 50;
constexpr Pixel kLogoColor = 0xff3080c0;

double time_one_boot(const std::string& command_line, const std::string& modules) {
  qemu::GuestOptions options;
  options.boot = qemu::Boot::kUefi;
  options.command_line = command_line;
  qemu::Guest guest(options);
  const Image logo({400, 300}, kLogoColor);
  guest.put("logo.bmp", encode_bmp(logo));
  // An initramfs is in RAM, and the shared folders are not.
  guest.must("cd /tmp && cp /modules/*.ko /host/logo.bmp /build/bench/bin/time_insmod .");

  const double milliseconds = std::stod(guest.must("./time_insmod " + modules));
  const Image screen = guest.screenshot();
  if (std::ranges::count(screen.pixels(), kLogoColor) != std::ssize(logo.pixels()))
    throw Error("the logo is not on the screen");
  return milliseconds;
}

void measure(std::string_view work, const std::string& command_line, const std::string& modules) {
  double best = std::numeric_limits<double>::infinity();
  for (int boot = 0; boot < kBoots; ++boot)
    best = std::min(best, time_one_boot(command_line, modules));
  report_limit(work, best, "ms", kLimitMs);
}

}  // namespace
}  // namespace triptych::bench

int main() {
  using namespace triptych;
  return exit_status_of([] {
    const std::string fblogo = "fblogo.ko file=/tmp/logo.bmp";
    bench::measure("insmod to logo, fblogo on efifb", "fbcon=map:9", fblogo);
    bench::measure("insmod to logo, fblogo and splashfb", "video=efifb:off",
                   fblogo + " splashfb.ko ''");
    return 0;
  });
}
