// The UEFI loader's triptych.conf.

#include "uefi/settings.hpp"

#include <gmock/gmock.h>

namespace triptych::uefi {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

std::vector<std::string> complaints;

void note_complaint(std::string_view line) { complaints.emplace_back(line); }

Settings parsed(std::string_view file) {
  complaints.clear();
  return parse_settings(file, note_complaint);
}

std::string command_line_of(std::string_view file) {
  return kernel_command_line(parsed(file), note_complaint).c_str();
}

std::string utf16_bytes(std::u16string_view text, bool is_big_endian) {
  std::string bytes;
  for (const char16_t unit : text) {
    bytes += static_cast<char>(is_big_endian ? unit >> 8 : unit);
    bytes += static_cast<char>(is_big_endian ? unit : unit >> 8);
  }
  return bytes;
}

TEST(LoaderSettings, DefaultToTheKitsFileNames) {
  const Settings settings = parsed("");
  EXPECT_EQ(settings.kernel.view(), "vmlinuz");
  EXPECT_EQ(settings.initrd.view(), "initrd.img");
  EXPECT_EQ(settings.logo.view(), "logo.bmp");
  EXPECT_EQ(settings.logo2.view(), "logo2.bmp");
  EXPECT_EQ(settings.resolution, Resolution{});
  EXPECT_EQ(settings.hold_ms, 0U);
  EXPECT_FALSE(settings.announce);
  EXPECT_EQ(command_line_of(""), "");
}

TEST(LoaderSettings, NameAnotherLoaderAndAnOlderKernel) {
  const Settings settings =
      parsed("next = \\EFI\\debian\\shimx64.efi\nold_kernel = a\nold_initrd = b\nbgrt = no");
  EXPECT_THAT(complaints, IsEmpty());
  EXPECT_EQ(settings.next.view(), "\\EFI\\debian\\shimx64.efi");
  EXPECT_EQ(settings.old_kernel.view(), "a");
  EXPECT_EQ(settings.old_initrd.view(), "b");
  EXPECT_FALSE(settings.bgrt);
}

TEST(LoaderSettings, ABootWithNoSplashLosesEachWordThatHidesTheConsoleAndNoOther) {
  const CommandLine line(
      "root=/dev/sda quiet  video=efifb:off fbcon=map:9,rotate:1 video=HDMI-A-1:800x600 "
      "a=\"b quiet\" initcall_blacklist=simpledrm_platform_driver_init -- quiet");
  EXPECT_EQ(without_splash(line).view(),
            "nosplash root=/dev/sda fbcon=rotate:1 video=HDMI-A-1:800x600 a=\"b quiet\" -- quiet");
}

TEST(LoaderSettings, ReadEveryKey) {
  constexpr std::string_view kFile =
      "kernel = /EFI/linux/bzImage\ninitrd =\nlogo = my logo.bmp\nlogo2 = two.bmp\n"
      "cmdline = root=/dev/sda2 quiet\nrotate = 90\nposition = m,-20\nbackground = #10A0ff\n"
      "mode = recovery\nresolution = 1024x768\nhold_ms = 1500\nannounce = yes";
  const Settings settings = parsed(kFile);
  EXPECT_THAT(complaints, IsEmpty());
  EXPECT_EQ(settings.kernel.view(), "/EFI/linux/bzImage");
  EXPECT_EQ(settings.initrd.view(), "");
  EXPECT_EQ(settings.logo.view(), "my logo.bmp");
  EXPECT_EQ(settings.logo2.view(), "two.bmp");
  EXPECT_EQ(settings.resolution, (Resolution{1024, 768}));
  EXPECT_EQ(settings.hold_ms, 1500U);
  EXPECT_TRUE(settings.announce);
  EXPECT_EQ(command_line_of(kFile),
            "fblogo.rotate=90 fblogo.pos=m,-20 fblogo.background=10a0ff androidboot.mode=recovery "
            "root=/dev/sda2 quiet");
}

TEST(LoaderSettings, MeanTheSameHoweverTheyAreTyped) {
  for (const char* file : {
           "rotate=90\r\nbackground=102030\r\ncmdline=quiet\r\n",
           "rotate=90\rbackground=0x102030\rcmdline=quiet",
           "\xef\xbb\xbf ROTATE\t=\t90 \n\nBackground = \"#102030\"\ncmdline = 'quiet'\n\x1a",
           "# mine\n; too\nrotate = 90 # portrait\nbackground = #102030 # navy\ncmdline = quiet #",
           "rotate\u00a0=\u00a090\nbackground=102030\ncmdline=loud\ncmdline=quiet",
       }) {
    EXPECT_EQ(command_line_of(file), "fblogo.rotate=90 fblogo.background=102030 quiet") << file;
    EXPECT_THAT(complaints, IsEmpty()) << file;
  }
}

TEST(LoaderSettings, ReadUtf16WithOrWithoutItsMark) {
  constexpr std::u16string_view kFile = u"\ufeffrotate = 180\r\nlogo = é€\U0001f600.bmp\r\n";
  for (const bool is_big_endian : {false, true}) {
    for (const std::size_t start : {0, 1}) {
      const Settings settings = parsed(utf16_bytes(kFile.substr(start), is_big_endian));
      EXPECT_EQ(settings.placement.rotation, 180U);
      EXPECT_EQ(settings.logo.view(), "é€\U0001f600.bmp");
    }
  }
}

TEST(LoaderSettings, KeepTheCommandLinesOwnQuotesAndSigns) {
  for (const std::string line : {R"(acpi_osi="Windows #2020" a=b#c)", R"("a b" "c d")", "x=$(y);z"})
    EXPECT_EQ(command_line_of("cmdline = " + line), line);
}

TEST(LoaderSettings, GiveOneLineForABadOneAndKeepTheRest) {
  const std::string too_long(256, 'x');
  for (const auto& [line, cause] : std::vector<std::pair<std::string, std::string>>{
           {"rotate = 45", "rotate must be 0, 90, 180 or 270"},
           {"rotate = 4294967386", "rotate must be"},
           {"position = 10", "position must be X,Y"},
           {"background = #fff", "background must be a colour"},
           {"mode = fast", "mode must be normal, recovery"},
           {"resolution = 800x", "resolution must be WxH"},
           {"hold_ms = -1", "hold_ms must be a number from 0 to 600000"},
           {"hold_ms = 600001", "hold_ms must be"},
           {"announce = maybe", "announce must be yes or no"},
           {"kernel =", "kernel must be a path"},
           {"logo = " + too_long, "at most 255 bytes"},
           {"cmdline = " + std::string(2048, 'x'), "at most 2047 bytes"},
           {"cmdline = " + std::string(9000, 'x'), "the line is too long"},
           {"logo = caf\xe9.bmp", "save the file as UTF-8"},
           {"rotation = 90", "rotation is not a setting"},
           {"rotate 90", "key = value"},
       }) {
    const Settings settings = parsed("rotate = 180\n" + line + "\nhold_ms = 7\n");
    EXPECT_THAT(complaints,
                ElementsAre(AllOf(HasSubstr("triptych.conf line 2"), HasSubstr(cause))));
    EXPECT_EQ(settings.placement.rotation, 180U) << line;
    EXPECT_EQ(settings.hold_ms, 7U) << line;
    EXPECT_EQ(settings.logo.view(), "logo.bmp") << line;
    EXPECT_EQ(settings.kernel.view(), "vmlinuz") << line;
  }
}

TEST(LoaderSettings, TakeAVideoModeAsAResolution) {
  const Settings settings = parsed("mode = 800 X 600");
  EXPECT_EQ(settings.resolution, (Resolution{800, 600}));
  EXPECT_EQ(settings.mode, BOOTLOGO_MODE_NORMAL);
}

TEST(LoaderSettings, FollowTheKernelsOwnArguments) {
  EXPECT_EQ(parsed("cmdline = fbcon=map:0 fbcon=font:8x8,rotate:3").placement.rotation, 270U);
  EXPECT_EQ(parsed("cmdline = fblogo.rotate=90 fbcon=rotate:2").placement.rotation, 90U);
  EXPECT_EQ(parsed("cmdline = myfbcon=rotate:2 -- fbcon=rotate:1").placement.rotation, 0U);
  EXPECT_EQ(parsed("cmdline = fblogo.background=123456").placement.background, 0x123456U);
  EXPECT_EQ(parsed("cmdline = fblogo.pos=4,5 ro").placement.y, 5);
}

TEST(LoaderSettings, KeepTheKernelsLogoUprightWhenOnlyTheConsoleIsTurned) {
  EXPECT_EQ(command_line_of("rotate = 0\ncmdline = fbcon=rotate:1"),
            "fblogo.rotate=0 fbcon=rotate:1");
}

TEST(LoaderSettings, NeverCutTheUsersCommandLine) {
  const std::string full(kMaxCommandLine, 'x');
  EXPECT_EQ(command_line_of("rotate = 90\ncmdline = " + full), full);
  EXPECT_THAT(complaints, ElementsAre(HasSubstr("no room")));
}

TEST(LoaderText, BecomesUtf16ForTheFirmware) {
  std::uint16_t units[16];
  const std::size_t length = to_utf16("aé€\U0001f600\xff", units);
  EXPECT_THAT(std::vector(units, units + length + 1),
              ElementsAre('a', 0xe9, 0x20ac, 0xd83d, 0xde00, 0xfffd, 0));
}

}  // namespace
}  // namespace triptych::uefi
