// Boots from an encrypted root, with the passphrase typed over the animation.

#include <gmock/gmock.h>

#include <future>
#include <thread>

#include "films.hpp"

namespace triptych::test {
namespace {

bool has_a_field(const Image& screen) {
  // The panel is black, on a frame that is not.
  return screen.size() == kScreen && screen.at(640, 660) != screen.at(0, 0) &&
         screen.at(0, 0) != kOpaque && screen.at(432, 640) == kOpaque;
}

/// Types each line once a question has stood for a while, and films all of it.
void expect_unlocked_with(BootingSystem& system, const std::vector<std::string>& lines) {
  using Clock = std::chrono::steady_clock;
  const Image last = frame_picture("outro/0");
  auto line = lines.begin();
  std::optional<Clock::time_point> asked;
  std::future<void> typing;
  const qemu::Film film = system.film_until([&](const Image& screen) {
    if (typing.valid() && typing.wait_for(std::chrono::seconds(0)) != std::future_status::ready)
      return false;
    if (!has_a_field(screen))
      asked.reset();
    else if (!asked)
      asked = Clock::now();
    if (asked && Clock::now() > *asked + std::chrono::seconds(line == lines.begin() ? 2 : 12) &&
        line != lines.end()) {
      system.keep(screen);
      typing =
          std::async(std::launch::async, [&system, keys = *line++] { system.type_line(keys); });
      asked.reset();
    }
    return screen == last;
  });
  EXPECT_EQ(line, lines.end()) << "it did not ask that often";
  EXPECT_TRUE(film.shots.back().picture == last) << system.serial_log();
  EXPECT_TRUE(judged(system, film, stages_of("kit"), kOverlay).is_unbroken());
  EXPECT_TRUE(system.shows_text("debian login:"));
}

TEST(Unlock, InitramfsToolsWithAGermanKeymapAndOneWrongTry) {
  BootingSystem system("luks", {"DISKS=direct", "ROOT=disks/direct/locked.img",
                                "APPEND=cryptopts=source=/dev/disk/by-id/virtio-root,target=root,"
                                "luks root=/dev/mapper/root"});
  // On that keyboard, the second is "größe zy".
  expect_unlocked_with(system, {"gr;-e zy", "gr;-e yz"});
}

TEST(Unlock, SystemdBootAndDracut) {
  BootingSystem system("dracut", {"DISKS=dracut", "ROOT=disks/dracut/locked.img"});
  expect_unlocked_with(system, {"wrong", "sesame"});
}

TEST(Unlock, DracutWithoutSystemd) {
  BootingSystem system("dracut-alone", {"DISKS=dracut", "ROOT=disks/dracut/locked.img",
                                        "INITRD=dracut-without-systemd.img"});
  expect_unlocked_with(system, {"sesame"});
}

}  // namespace
}  // namespace triptych::test
