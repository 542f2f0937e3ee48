#include <gmock/gmock.h>
#include <sys/mman.h>

#include "base/error.hpp"
#include "base/unique_fd.hpp"
#include "display/boot_settings.hpp"
#include "display/fbdev/layout.hpp"
#include "display/fbdev/low_depth.hpp"
#include "display/mapping.hpp"

namespace triptych::test {
namespace {

BootSettings settings_of(std::string_view command_line) {
  return parse_boot_settings(command_line, [](const std::string&) { return std::nullopt; });
}

TEST(BootSettings, ComeFromTheKernelsCommandLine) {
  EXPECT_EQ(settings_of("quiet fblogo.rotate=270 fblogo.background=10a0ff fblogo.pos=\"m,-20\""),
            (BootSettings{270, 0x10a0ff, "m,-20", false}));
  EXPECT_EQ(settings_of("fblogo.rotate=90 fblogo.rotate=180").rotation, 180);
  EXPECT_EQ(settings_of("quiet -- fblogo.rotate=90"), BootSettings());
  EXPECT_EQ(settings_of("fblogo.rotate=45 fblogo.background=red fblogo.pos=up"), BootSettings());
}

TEST(BootSettings, TheConsolesRotationServesWhenTheLogoHasNone) {
  EXPECT_EQ(settings_of("fbcon=font:VGA8x8,rotate:3").rotation, 270);
  EXPECT_EQ(settings_of("fbcon=rotate:1 fblogo.rotate=0").rotation, 0);
}

TEST(BootSettings, ComeFromTheModuleWhenItWasGivenThem) {
  const auto parameter = [](const std::string& name) { return name == "rotate" ? "90" : "(null)"; };
  EXPECT_EQ(parse_boot_settings("fbcon=rotate:2", parameter),
            (BootSettings{.rotation = 90, .follows_panels = false}));
}

TEST(BootSettings, ARotationThatTheModuleTookFromAPanelIsForThatPanelAlone) {
  const auto parameter = [](const std::string& name) { return name == "rotate" ? "90" : "Y"; };
  EXPECT_EQ(parse_boot_settings("", parameter),
            (BootSettings{.rotation = 90, .follows_panels = true}));
}

struct FakeDevice {
  FbdevLayout layout() const { return layout_of(fixed, mode, "/dev/fb7"); }

  fb_fix_screeninfo fixed{.smem_len = 2752 * 768 * 2,
                          .type = FB_TYPE_PACKED_PIXELS,
                          .visual = FB_VISUAL_TRUECOLOR,
                          .ypanstep = 1,
                          .line_length = 2752};
  fb_var_screeninfo mode{.xres = 1366,
                         .yres = 768,
                         .xres_virtual = 1376,
                         .yres_virtual = 1536,
                         .bits_per_pixel = 16,
                         .red = {0, 5},
                         .green = {5, 6},
                         .blue = {11, 5}};
};

TEST(FbdevLayout, FollowsTheDevicesStrideChannelsAndOffsets) {
  FakeDevice device;
  device.mode.xoffset = 10;
  device.mode.yoffset = 768;
  const FbdevLayout layout = device.layout();
  EXPECT_EQ(layout.format, BOOTLOGO_BGR565);
  EXPECT_EQ(layout.offset_of(layout.top_row), 768 * 2752 + 20U);
  EXPECT_TRUE(layout.can_flip);
  device.fixed.line_length = 0;
  EXPECT_EQ(device.layout().stride, 2752U);
}

TEST(FbdevLayout, PadsAPixelToWholeBytes) {
  for (const auto& [channel, bits] : {std::pair(4U, 16), {5U, 16}, {6U, 24}}) {
    FakeDevice device;
    device.mode.xres = 800;
    device.mode.bits_per_pixel = 3 * channel;
    device.mode.red = {2 * channel, channel};
    device.mode.green = {channel, channel};
    device.mode.blue = {0, channel};
    EXPECT_EQ(device.layout().bits, bits);
    EXPECT_EQ(bootlogo_format_bytes(device.layout().format) * 8, static_cast<unsigned>(bits));
  }
}

TEST(FbdevLayout, FlipsOnlyWhereTwoScreensFitAndPan) {
  FakeDevice fixed_in_place;
  fixed_in_place.fixed.ypanstep = 0;
  EXPECT_FALSE(fixed_in_place.layout().can_flip);
  FakeDevice short_of_memory;
  short_of_memory.fixed.smem_len = 2752 * 1535;
  EXPECT_FALSE(short_of_memory.layout().can_flip);
}

TEST(FbdevLayout, RefusesFiguresThatWouldMakeItWriteOutside) {
  const std::vector<void (*)(FakeDevice&)> faults{
      [](FakeDevice& device) { device.mode.yoffset = 769; },
      [](FakeDevice& device) { device.mode.yoffset = 0xffffffff; },
      [](FakeDevice& device) { device.mode.xoffset = 11; },
      [](FakeDevice& device) { device.mode.xres = 0; },
      [](FakeDevice& device) { device.mode.bits_per_pixel = 0; },
      [](FakeDevice& device) { device.mode.red.offset = 30; },
      [](FakeDevice& device) { device.mode.red.msb_right = 1; },
      [](FakeDevice& device) { device.fixed.type = FB_TYPE_PLANES; }};
  for (const auto fault : faults) {
    FakeDevice device;
    fault(device);
    EXPECT_THAT([&] { device.layout(); },
                testing::ThrowsMessage<Error>(testing::StartsWith("/dev/fb7: ")));
  }
}

Bytes packed_row(int bits, unsigned visual, const std::vector<Pixel>& row,
                 const ColorMap& palette = {}) {
  FakeDevice device;
  device.mode.xres = row.size();
  device.mode.bits_per_pixel = bits;
  device.fixed.visual = visual;
  Bytes packed(device.layout().row_bytes(), 0x55);
  pack_low_depth(row, device.layout(), nearest_values(palette), packed.data());
  return packed;
}

TEST(LowDepth, PacksMonochromeGreyAndPaletteRows) {
  const std::vector<Pixel> row{0xffffff, 0x000000, 0xaaaaaa, 0xff0000};
  EXPECT_EQ(packed_row(1, FB_VISUAL_MONO10, row), Bytes{0b0101});
  EXPECT_EQ(packed_row(1, FB_VISUAL_MONO01, row), Bytes{0b1010});
  EXPECT_EQ(packed_row(4, FB_VISUAL_PSEUDOCOLOR, row), (Bytes{0x0f, 0x4a}));
  EXPECT_EQ(packed_row(8, FB_VISUAL_PSEUDOCOLOR, row), (Bytes{0xff, 0x00, 0b101'101'10, 0xe0}));
}

TEST(LowDepth, TakesTheNearestColoursOfAPaletteThatCannotBeLoaded) {
  const std::vector<Pixel> row{0xff0000, 0x00ff00, 0x1010f0, 0xffffff};
  const ColorMap blue_white_red_green{
      {0, 0xffff, 0xffff, 0}, {0, 0xffff, 0, 0xffff}, {0xffff, 0xffff, 0, 0}};
  EXPECT_EQ(packed_row(2, FB_VISUAL_STATIC_PSEUDOCOLOR, row, blue_white_red_green),
            Bytes{0b01'00'11'10});
  const ColorMap blue_on_top =
      colors_of_bit_fields({.bits_per_pixel = 8, .red = {0, 3}, .green = {3, 3}, .blue = {6, 2}});
  EXPECT_EQ(packed_row(8, FB_VISUAL_TRUECOLOR, row, blue_on_top), (Bytes{0x07, 0x38, 0xc0, 0xff}));
}

TEST(LowDepth, ThePaletteGivesEachValueItsColour) {
  FakeDevice device;
  device.mode.bits_per_pixel = 8;
  device.fixed.visual = FB_VISUAL_PSEUDOCOLOR;
  const ColorMap map = color_map_for(device.layout(), device.mode);
  ASSERT_EQ(map.red.size(), 256U);
  EXPECT_EQ(std::tie(map.red[0xe1], map.green[0xe1], map.blue[0xe1]),
            std::tuple(0xffff, 0, 0x5555));
}

TEST(DeviceMapping, WritingToMemoryThatHasGoneIsHarmless) {
  const UniqueFd memory(::memfd_create("device", 0));
  ASSERT_EQ(::ftruncate(memory.get(), 8192), 0);
  const DeviceMapping mapping(memory.get(), 8192);
  volatile std::uint8_t* const pixels = mapping.data();
  pixels[0] = 1;
  EXPECT_FALSE(mapping.is_lost());
  ASSERT_EQ(::ftruncate(memory.get(), 0), 0);
  pixels[5000] = 1;
  EXPECT_TRUE(mapping.is_lost());
}

}  // namespace
}  // namespace triptych::test
