// Every command here is refused or answered before it could reach a device or a socket.

#include <gmock/gmock.h>

#include "support/paths.hpp"
#include "support/run.hpp"

namespace triptych::test {
namespace {

TEST(CommandLine, EveryProgramHasHelpAndAVersion) {
  for (const std::string name : {"initlogo", "bootanimation", "splashctl", "psplash-write"}) {
    EXPECT_THAT(output_of({program(name), "--help"}), testing::StartsWith("Usage: " + name));
    EXPECT_THAT(output_of({program(name), "-h"}), testing::HasSubstr("Examples:"));
    EXPECT_THAT(output_of({program(name), "--version"}),
                testing::StartsWith(name + " (Triptych) "));
  }
}

TEST(CommandLine, WrongUsageGetsOneLineAndStatusTwo) {
  const std::vector<std::pair<std::vector<std::string>, std::string>> cases{
      {{"initlogo", "--help", "--rotate", "45"}, "--rotate: '45' is not a rotation"},
      {{"initlogo", "--help", "--pos=left"}, "--pos: 'left' is not a position"},
      {{"initlogo", "--help", "--size"}, "--size needs a value"},
      {{"bootanimation", "--screen=8x8", "a.zip", "b.zip"}, "'b.zip' was not expected"},
      {{"bootanimation", "--screen=8x8", "--loud"}, "'--loud' is not an option"},
      {{"bootanimation", "--screen=8x8", "-xy"}, "'-xy' is not an option"},
      {{"bootanimation", "--screen=8x8", "--display", "x11"}, "use auto, drm or fbdev"},
      {{"bootanimation", "--screen=8x8", "--colors", "ff0000"}, "not four colours"},
      {{"bootanimation", "--screen=8x8", "--daemon"}, "need --realtime"},
      {{"bootanimation", "/nonexistent.zip", "--dump", "x"}, "need --screen"},
      {{"splashctl", "--socket="}, "name a command"},
      {{"splashctl", "--socket=", "progress"}, "progress needs a value"},
      {{"splashctl", "--socket=", "progress", "101"}, "from -100 to 100"},
      {{"splashctl", "--socket=", "status", "now"}, "'now' was not expected"},
      {{"psplash-write"}, "name a command"}};
  for (auto [command, cause] : cases) {
    command.front() = program(command.front());
    EXPECT_TRUE(refused(run(command), cause, 2));
  }
}

}  // namespace
}  // namespace triptych::test
