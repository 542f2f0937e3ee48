// fblogo's file, parameters and sysfs files, good and bad.
#include <bootlogo/status.h>
#include <fmt/core.h>

#include <random>

#include "base/input.hpp"
#include "fixture.hpp"
#include "framebuffer.hpp"
#include "support/paths.hpp"

namespace triptych::test {
namespace {

constexpr Framebuffer kSmallScreen{{200, 160}};

Image read_small_screen(qemu::Guest& guest) {
  guest.must("state; cp /dev/fb0 /host/memory");
  return kSmallScreen.decode(guest.get("memory"));
}

std::string reload_with(const std::string& file) {
  return fmt::format("echo '{}' >/sys/module/fblogo/parameters/file && echo 1 >$control/reload\n",
                     file);
}

}  // namespace

TEST_F(InRam, TheLogoIsBuiltInOrComesFromABmpOrRleFile) {
  const Image whole = noise({160, 200}, 5);
  guest().put("whole.rle", rle_file(whole));
  guest().put("logo.rle", rle_file(logo()));
  sh("mkdir -p /tmp/own /host/updates; cp /host/logo.bmp /tmp/own/own.bmp;"
     "cp /host/logo.bmp /host/updates/update.bmp;"
     "printf /tmp/own >/sys/module/firmware_class/parameters/path");
  load_splashfb(kSmallScreen.arguments());
  take_log();

  const std::pair<const char*, Image> cases[] = {
      {"", builtin_logo()},
      {"file=/host/logo.bmp", logo()},
      {"file=own.bmp", logo()},
      {"file=update.bmp size=10x10", logo()},
      {"file=whole.rle", rounded_to_565(whole)},
      {"file=logo.rle size=53x37", rounded_to_565(logo())},
  };
  for (const auto& [arguments, picture] : cases) {
    load_fblogo(fmt::format("rotate=90 {}", arguments));
    EXPECT_TRUE(same_picture(read_small_screen(guest()), splash(picture, kSmallScreen.size, 90)))
        << arguments;
    sh("rmmod fblogo");
  }
  EXPECT_THAT(take_log(), testing::IsEmpty());
}

TEST_F(InRam, ABadFileLogsOneLineAndTheBuiltInLogoShows) {
  const Bytes bmp = bmp_file(logo());
  guest().put("cut.bmp", ByteView(bmp).first(bmp.size() / 2));
  guest().put("small.rle", rle_file(logo()));
  guest().put("double.rle", rle_file(noise({400, 320}, 6)));
  sh("cd /tmp; : >empty; mkfifo fifo; truncate -s 5G huge;"
     "cd /; cp '/hostroot" +
     source_path("art/logo.png") + "' /host/");
  load_splashfb(kSmallScreen.arguments());
  load_fblogo();
  take_log();

  const std::pair<std::string, const char*> cases[] = {
      {"missing.bmp", "no such file"},
      {"cut.bmp", bootlogo_strerror(BOOTLOGO_ERR_TRUNCATED)},
      {"logo.png", "PNG"},
      {"small.rle", "size=WxH"},
      {"double.rle", "size=WxH"},
      {"/tmp/empty", "empty"},
      {"/tmp/fifo", "not a regular file"},
      {"/tmp", "not a regular file"},
      {"/dev/zero", "not a regular file"},
      {"/tmp/huge", "larger than 64 MiB"},
      {"%s%n", "no such file"},
  };
  for (const auto& [file, cause] : cases) {
    SCOPED_TRACE(file);
    sh(reload_with("logo.bmp") + reload_with(file) + "chvt 2; chvt 1");
    EXPECT_TRUE(
        same_picture(read_small_screen(guest()), splash(builtin_logo(), kSmallScreen.size)));
    EXPECT_THAT(take_log(),
                testing::ElementsAre(testing::AllOf(testing::StartsWith("fblogo: " + file + ": "),
                                                    testing::HasSubstr(cause))));
  }
  sh("rm /tmp/empty /tmp/fifo /tmp/huge");
}

TEST_F(InRam, AFileOfExactly64MiBIsShownAndOneByteMoreIsNot) {
  load_splashfb(kSmallScreen.arguments());
  sh("cp /host/logo.bmp /tmp/padded && truncate -s 67108864 /tmp/padded");
  take_log();
  load_fblogo("file=/tmp/padded");
  EXPECT_TRUE(same_picture(read_small_screen(guest()), splash(logo(), kSmallScreen.size)));
  EXPECT_THAT(take_log(), testing::IsEmpty());

  sh("printf x >>/tmp/padded && echo 1 >$control/reload && rm /tmp/padded");
  EXPECT_TRUE(same_picture(read_small_screen(guest()), splash(builtin_logo(), kSmallScreen.size)));
  EXPECT_THAT(
      take_log(),
      testing::ElementsAre("fblogo: /tmp/padded: larger than 64 MiB; showing the built-in logo"));
}

TEST_F(InRam, DamagedHeadersCauseNoOops) {
  constexpr int kFiles = 60;
  std::mt19937 random(7);
  const Bytes originals[] = {bmp_file(logo()), read_file(source_path("art/kernel-logo.bmp"))};
  std::string script;
  for (int index = 0; index < kFiles; ++index) {
    Bytes file = originals[index % 2];
    for (int change = 0; change < 2; ++change)
      file[2 + random() % 52] = static_cast<std::uint8_t>(random());
    guest().put(fmt::format("damaged{}", index), file);
    script += reload_with(fmt::format("damaged{}", index));
  }
  load_splashfb(kSmallScreen.arguments());
  load_fblogo();
  take_log();
  sh(script + reload_with("logo.bmp"));
  // Some are refused and some are drawn, so both paths have run.
  EXPECT_THAT(take_log().size(), testing::AllOf(testing::Gt(0), testing::Lt(kFiles)));
  EXPECT_TRUE(same_picture(read_small_screen(guest()), splash(logo(), kSmallScreen.size)));
}

TEST_F(InRam, ABadParameterIsLoggedAndIgnored) {
  const std::vector<std::string> bad = {
      "rotate=45",      "rotate=-90",         "rotate",      "layout=grid",
      "pos=1",          "pos=99999999999,0",  "size=5",      "size=99999x1",
      "background=red", "background=1234567", "nologo=what", "file=" + std::string(300, 'x')};
  std::string arguments = "file=logo.bmp";
  for (const std::string& word : bad)
    arguments += ' ' + word;
  load_splashfb(kSmallScreen.arguments());
  take_log();
  load_fblogo(arguments);
  EXPECT_THAT(take_log(), testing::Contains(testing::HasSubstr("is not valid")).Times(bad.size()));
  EXPECT_TRUE(same_picture(read_small_screen(guest()), splash(logo(), kSmallScreen.size)));
  EXPECT_EQ(sh("cd /sys/module/fblogo/parameters; cat rotate background pos layout size; cd /"),
            "0\n000000\nm,m\ncenter\n0x0");

  for (const char* write :
       {"showing >$control/state", "x >$control/reload", "x >$control/release",
        "101 >$control/progress", "-2 >$control/progress", "5 >/sys/module/fblogo/parameters/size"})
    EXPECT_NE(guest().run(fmt::format("echo {}", write)).status, 0) << write;
  EXPECT_EQ(state(), "showing");
}

TEST_F(InRam, OnlyRootChangesAnything) {
  load_splashfb(kSmallScreen.arguments());
  load_fblogo();
  EXPECT_EQ(sh("cd $control; stat -c '%n %a %u' *; cd /"),
            "progress 644 0\nrelease 200 0\nreload 200 0\nstate 644 0");
  EXPECT_EQ(sh("find /sys/module/fblogo /sys/module/splashfb -type f -perm /022"), "");
}

TEST_F(InRam, TheProgressBarFillsSurvivesARedrawAndGoes) {
  const Image plain = on_screen(logo(), {160, 200}, 0x102030);
  const auto with_bar = [&](int percent) {
    Image screen = on_screen(logo(), plain.size(), 0x102030);
    const bootlogo_surface surface = screen.surface();
    const bootlogo_rect area = bootlogo_progress_area(&surface, 0);
    bootlogo_draw_progress(&surface, 0, &area, percent, 0xffffff, 0x102030);
    return turned_clockwise(screen, 270);
  };
  ASSERT_GT(count_of(with_bar(100), 0xffffff), count_of(with_bar(40), 0xffffff));
  load_splashfb(kSmallScreen.arguments());
  load_fblogo("file=logo.bmp rotate=270 background=102030");

  for (const int percent : {0, 100, 40}) {
    EXPECT_EQ(sh(fmt::format("echo {} >$control/progress; cat $control/progress", percent)),
              std::to_string(percent));
    EXPECT_TRUE(same_picture(read_small_screen(guest()), with_bar(percent))) << percent;
  }
  sh("chvt 2; chvt 1");
  EXPECT_TRUE(same_picture(read_small_screen(guest()), with_bar(40)));
  sh("echo -1 >$control/progress");
  EXPECT_TRUE(same_picture(read_small_screen(guest()), turned_clockwise(plain, 270)));
}

}  // namespace triptych::test
