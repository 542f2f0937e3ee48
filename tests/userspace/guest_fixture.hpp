#pragma once

#include <gmock/gmock.h>

#include <memory>

#include "qemu/bootfilm/judge.hpp"
#include "qemu/rig/guest.hpp"
#include "userspace/zips.hpp"

namespace triptych::test {

inline constexpr Size kMonitor{1280, 800};

/// The cases of one suite share a guest. Each starts from a red text console with no player.
class GuestTest : public testing::Test {
 protected:
  static void TearDownTestSuite() { guest.reset(); }

  void SetUp() override {
    ASSERT_TRUE(guest);
    guest->must(R"(splashctl console && printf '\033[?25l\033[41m\033[2J' >/dev/tty1)");
  }

  static bool is_console(const Image& picture) {
    return picture.at(picture.width() / 2, picture.height() / 2) == 0xffaa0000;
  }
  static bool comes_to_console() { return is_console(guest->await_screen(is_console)); }

  static testing::AssertionResult comes_to(const Image& wanted, int gpu = 0, int head = 0) {
    const auto is_wanted = [&wanted](const Image& picture) { return picture == wanted; };
    return same_picture(guest->await_screen(is_wanted, gpu, head), wanted);
  }

  /// Waits in the guest until shell text succeeds.
  static void await(const std::string& condition) {
    guest->must("until " + condition + "; do sleep 0.1; done");
  }

  static testing::AssertionResult is_unbroken(const qemu::Film& film,
                                              const std::vector<qemu::Expected>& stages) {
    const qemu::Verdict verdict = qemu::judge(film, stages);
    if (verdict.is_unbroken())
      return testing::AssertionSuccess();
    auto failure = testing::AssertionFailure()
                   << verdict.black << " black and " << verdict.foreign << " foreign frames";
    for (const qemu::Appearance& stage : verdict.stages)
      failure << "; " << stage.stage << ": " << stage.frames;
    return failure;
  }

  static inline std::unique_ptr<qemu::Guest> guest;
};

}  // namespace triptych::test
