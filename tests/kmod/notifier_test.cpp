// The notifier chain, as another module sees it, and what makes fblogo draw again.
#include "fixture.hpp"
#include "framebuffer.hpp"

namespace triptych::test {

TEST_F(InRam, AnotherModuleHearsOfEveryEvent) {
  const auto events_after = [](const std::string& script) {
    sh(script + "; state");
    return take_log();
  };
  using testing::Contains;
  load_splashfb("width=200 height=160");
  load_fblogo("nologo");
  take_log();

  load_probe();
  EXPECT_THAT(take_log(), testing::ElementsAre("probe: registered fb0 200x160"));
  EXPECT_THAT(events_after("modprobe virtio-gpu"), Contains("probe: registered fb1 1024x768"));
  EXPECT_THAT(events_after("fbset -fb /dev/fb1 -xres 800 -yres 600"),
              Contains("probe: mode change fb1 800x600"));
  EXPECT_THAT(events_after("chvt 2"), Contains("probe: console switch").Times(1));
  EXPECT_THAT(events_after("unload_virtio_gpu"), Contains("probe: unregistered fb1 800x600"));
  EXPECT_THAT(events_after("blank_and_unblank"), Contains("probe: unblank fb0 200x160"));
  EXPECT_THAT(events_after("suspend_and_resume"), Contains("probe: resume"));
  EXPECT_THAT(events_after("rmmod probe; rmmod splashfb"), testing::IsEmpty());
}

TEST_F(InRam, TheLogoIsDrawnAgainAfterASwitchAnUnblankAndAResume) {
  const Framebuffer screen{{200, 160}};
  load_fblogo();
  load_splashfb(screen.arguments());
  for (const char* event :
       {"chvt 2; chvt 1", "blank_and_unblank", "echo 1 >$control/reload", "suspend_and_resume"}) {
    sh("state; fbprobe fill 85; cp /dev/fb0 /host/spoilt");
    sh(std::string(event) + "; state; cp /dev/fb0 /host/memory");
    EXPECT_EQ(guest().get("spoilt"), Bytes(screen.size.area() * 4, 85));
    EXPECT_TRUE(same_picture(screen.decode(guest().get("memory")), splash(logo(), screen.size)))
        << event;
  }
}

TEST_F(InRam, TheLogoIsCentredAgainAfterAModeChange) {
  sh("modprobe virtio-gpu");
  load_fblogo("file=logo.bmp background=20405f");
  ASSERT_TRUE(shows(splash(logo(), {1024, 768}, 0, 0x20405f)));
  // DRM keeps its own mode, and shows the smaller one in the corner.
  sh("fbset -xres 800 -yres 600");
  EXPECT_TRUE(shows(pasted(splash(logo(), {1024, 768}, 0, 0x20405f),
                           splash(logo(), {800, 600}, 0, 0x20405f), 0, 0)));
}

TEST_F(InRam, ASuspendLeavesUserspaceItsPicture) {
  load_fblogo();
  load_splashfb("width=200 height=160");
  sh("echo userspace >$control/state; fbprobe fill 85");
  EXPECT_EQ(sh("suspend_and_resume; state; cp /dev/fb0 /host/memory"), "userspace");
  EXPECT_EQ(guest().get("memory"), Bytes(std::size_t{200} * 160 * 4, 85));
}

TEST_F(InRam, NothingIsDrawnOnceUserspaceHasTakenOver) {
  const Bytes theirs(std::size_t{200} * 160 * 4, 85);
  const std::string disturb =
      "fbprobe fill 85; echo 0 >/sys/class/graphics/fb0/blank; echo 50 >$control/progress;"
      "echo text >/dev/tty1; state; cp /dev/fb0 /host/memory";
  load_splashfb("width=200 height=160");
  for (const char* layout : {"center", "cpus"}) {
    load_fblogo(std::string("layout=") + layout);
    EXPECT_EQ(sh("echo userspace >$control/state;" + disturb), "userspace");
    EXPECT_EQ(guest().get("memory"), theirs) << layout;
    EXPECT_NE(guest().run("echo 1 >$control/reload").status, 0);
    sh("rmmod fblogo");
  }

  // A program that has never heard of fblogo takes the console in the usual way.
  load_fblogo();
  sh("start_owner own");
  EXPECT_EQ(sh(disturb), "userspace");
  sh("rmmod fblogo");
  load_fblogo();
  EXPECT_EQ(sh("state; cp /dev/fb0 /host/memory; stop_owner"), "userspace");
  EXPECT_EQ(guest().get("memory"), theirs);
}

}  // namespace triptych::test
