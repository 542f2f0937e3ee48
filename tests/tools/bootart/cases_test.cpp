// The right result for each file in tests/cases.

#include <fmt/core.h>

#include "workbench.hpp"

namespace triptych::test {
namespace {

using Cases = Workbench;

std::string case_file(const std::string& name) { return source_path("tests/cases/" + name); }

Outcome rle565(Words arguments) {
  arguments.insert(arguments.begin(), program("rle565"));
  return run(arguments);
}

Words build_of(const std::string& name, const Words& options) {
  Words arguments{"build", case_file(name), "-o", "kit", "--no-preview", "--motion", "none"};
  arguments.insert(arguments.end(), options.begin(), options.end());
  return arguments;
}

TEST_F(Cases, DarkLetteringGetsAWarningThatNamesABackgroundThatWorks) {
  quietly({"unpack", case_file("mtk-one-row.bin"), "-o", "logo", "--size", "240x400"});
  for (const auto& [name, background] :
       {std::pair("black-text.png", "black"), {"grey-text.png", "#102031"}}) {
    put("logo/000.png", contents_of(case_file(name)));
    for (Words command : std::vector<Words>{
             {program("bootart"), "build", case_file(name), "-o", "kit", "--size", "400x300",
              "--motion", "none"},
             {program("bootart"), "animate", case_file(name), "-o", "a.zip"},
             {program("bootart"), "pack", "logo", "-o", "new.bin", "--fit", "shrink"},
             {program("rle565"), "encode", case_file(name), "-o", "a.rle"}}) {
      command.insert(command.end(), {"--background", background});
      const Outcome warned = run(command);
      EXPECT_EQ(warned.status, 0);
      EXPECT_THAT(warned.err, HasSubstr("it shows on --background '#ffffff'")) << command[1];
      command.back() = "#ffffff";
      EXPECT_THAT(run(command).err, testing::Not(HasSubstr("--background"))) << command[1];
    }
    EXPECT_EQ(previewed("new.bin", {"--size", "240x400"}).at(0, 0), kWhite);
  }
}

TEST_F(Cases, AWideLogoIsShownWholeOrElseThereIsAWarning) {
  quietly(build_of("wide-4000.png", {"--size", "800x480"}));
  const Rect in_file = inked_area(frames_of(case_file("wide-4000.png")).at(0));
  const Rect shown = inked_area(previewed("kit"));
  // 4000 pixels take 480, from 160 on.
  EXPECT_NEAR(shown.x, 160 + in_file.x * 0.12, 2);
  EXPECT_NEAR(shown.right(), 160 + in_file.right() * 0.12, 2);
  EXPECT_TRUE(
      refused(rle565({"encode", case_file("wide-4000.png"), "-o", "a.rle", "--size", "800x480"}),
              "4000x1000 is cropped to the 800x480 screen", 0));
}

TEST_F(Cases, TheRecipesBmpFitsTheLoadersRoomAndShowsTheSameScreen) {
  put("many-colours.png", png_of(noise({100, 100}, 1)));
  for (const auto& [art, background] :
       {std::pair<std::string, const char*>(case_file("wide-4000.png"), "#102031"),
        {"many-colours.png", "#102031"},
        {"many-colours.png", "black"}}) {
    quietly({"build", art, "-o", "kit", "--size", "1280x800", "--background", background,
             "--no-preview", "--motion", "none"});
    EXPECT_LE(contents_of("kit/logo.bmp").size(), 2U << 20);
    EXPECT_TRUE(on_screen(frames_of("kit/logo.bmp").at(0), {1280, 800}) ==
                from_rle(contents_of("kit/initlogo.rle"), {1280, 800}));
  }
}

TEST_F(Cases, APsdWithASoftEdgeLooksAsItsPngDoes) {
  const auto shown = [](const char* name) {
    quietly(build_of(name, {"--size", "64x64", "--background", "#424142", "--true-color"}));
    return from_bmp(contents_of("kit/logo.bmp"));
  };
  EXPECT_TRUE(same_picture(shown("disc.psd"), shown("disc.png"), 1));
}

TEST_F(Cases, AnApngGivesAllItsFrames) {
  quietly({"build", case_file("logo.tga"), "-o", "kit", "--size", "96x64", "--animation",
           case_file("apng-4-frames.png")});
  const nlohmann::json zip = checked({"kit/bootanimation.zip"})["files"][0];
  EXPECT_EQ(zip["frames"], 4);
  EXPECT_EQ(zip["fps"], 10);
  const std::vector<Image> frames = frames_of(case_file("apng-4-frames.png"));
  ASSERT_EQ(frames.size(), 4U);
  for (std::size_t i = 0; i < frames.size(); ++i)
    EXPECT_TRUE(same_picture(previewed("kit/bootanimation.zip", {"--frame", std::to_string(i)}),
                             frames[i]));
}

TEST_F(Cases, VendorsZipsPlay) {
  for (const auto& [name, frame] : {std::pair("g-header.zip", "part0/000.png"),
                                    {"other-letter.zip", "p/0.png"},
                                    {"zip64.zip", "p/0.png"},
                                    {"capital-p.zip", "part0/000.png"}}) {
    EXPECT_TRUE(
        same_picture(previewed(case_file(name)), from_png(from_zip(case_file(name), frame))))
        << name;
    EXPECT_EQ(bootart({"check", case_file(name)}).status, 0) << name;
  }
  EXPECT_THAT(faults_in(checked({case_file("g-header.zip")})),
              ElementsAre("warning vendor-header"));
  EXPECT_EQ(checked({case_file("capital-p.zip")})["files"][0]["findings"][0]["remedy"],
            "start the line with a small p, c or f");
}

TEST_F(Cases, AVendorsHeaderPlacesItsBoxWhereThatFits) {
  const std::string zip = case_file("g-header.zip");
  const Image frame = from_png(from_zip(zip, "part0/000.png"));
  ASSERT_EQ(bootart({"preview", zip, "--screen", "200x300", "-o", "placed.png"}).status, 0);
  EXPECT_TRUE(
      same_picture(from_png(contents_of("placed.png")), pasted(Image({200, 300}), frame, 0, 40)));
}

TEST_F(Cases, ADeflatedZip64PlaysAndItsDamageIsSeen) {
  const Image frame({16, 16}, kBlue);
  put("desc.txt", "16 16 30\np 1 0 a\n" + std::string(200, '\n'));
  put("a/0.png", png_of(frame));
  output_of({"zip", "-qr", "-fz", "-n", ".png", "a.zip", "desc.txt", "a"});
  EXPECT_TRUE(same_picture(previewed("a.zip"), frame));
  std::string damaged = contents_of("a.zip");
  damaged[damaged.find("IEND")] = 'x';
  put("a.zip", damaged);
  EXPECT_THAT(bootart({"check", "a.zip"}).out, HasSubstr("damaged inside the zip"));
}

TEST_F(Cases, ALoopOfWebpFramesPlaysAndIsKept) {
  const std::string zip = case_file("webp-loop.zip");
  put("frame.webp", from_zip(zip, "part1/001.webp"));
  EXPECT_TRUE(same_picture(previewed(zip, {"--frame", "2"}), frames_of("frame.webp").at(0)));
  quietly({"check", zip, "--fix", "-o", "fixed.zip"});
  EXPECT_EQ(checked({"fixed.zip"})["files"][0]["frames"], 4);
}

TEST_F(Cases, FixConvertsAPictureAndDropsNone) {
  const Image art = noise({8, 8}, 1);
  Entries entries{{"desc.txt", "8 8 5\np 0 0 a\n"},
                  {"a/0.png", png_of(Image({8, 8}, kRed))},
                  {"a/1.bmp", std::string(text_of(bmp_file(art)))}};
  put("a.zip", zip_of(entries));
  quietly({"check", "a.zip", "--fix"});
  EXPECT_TRUE(same_picture(previewed("a-fixed.zip", {"--frame", "1"}), art));

  entries.emplace_back("a/2.avif", "....ftypavif");
  put("b.zip", zip_of(entries));
  EXPECT_EQ(bootart({"check", "b.zip", "--fix"}).status, 1);
  EXPECT_FALSE(std::filesystem::exists("b-fixed.zip"));
}

TEST_F(Cases, EveryCommandNamesAVendorsFileAndNoneAdvisesToReplaceIt) {
  for (const auto& [name, kind] : {std::pair("xiaomi.img", "Xiaomi"),
                                   {"ddph.img", "OPPO"},
                                   {"oneplus.bin", "OnePlus"},
                                   {"moto-video.zip", "Motorola"},
                                   {"flashable.zip", "a flashable zip"}}) {
    const std::string file = case_file(name);
    for (const Outcome& outcome :
         {bootart({"check", file}), bootart({"check", file, "--fix", "-o", "out"}),
          bootart({"preview", file, "-o", "out.png"}), bootart({"unpack", file, "-o", "out"}),
          bootart({"animate", file, "-o", "out"}),
          bootart({"build", file, "-o", "out", "--size", "8x8"}), rle565({"info", file}),
          rle565({"decode", file, "-o", "out"}), rle565({"encode", file, "-o", "out"})}) {
      EXPECT_TRUE(refused(outcome, kind));
      EXPECT_THAT(outcome.err,
                  testing::Not(testing::ContainsRegex("rle565 encode|desc.txt|save it|0x0")));
    }
  }
  EXPECT_THAT(names_in("."), IsEmpty());
}

TEST_F(Cases, ArtworkIsNamedAndTheStepThatIsGivenWorks) {
  for (const auto& [name, kind] :
       {std::pair("lzw.tif", "a TIFF picture"), {"logo.tga", "a TGA picture"}}) {
    const std::string file = case_file(name);
    EXPECT_TRUE(refused(bootart({"preview", file, "-o", "shown.png"}), kind, 0));
    EXPECT_TRUE(refused(bootart({"check", file}), kind));
    EXPECT_TRUE(refused(rle565({"info", file}), "'rle565 encode'"));
    quietly({"check", file, "--fix", "-o", "fixed.bmp"});
    const Image fixed = from_bmp(contents_of("fixed.bmp"));
    EXPECT_TRUE(same_picture(fixed, frames_of(file).at(0)));
    EXPECT_TRUE(same_picture(from_png(contents_of("shown.png")), fixed));
    EXPECT_EQ(rle565({"encode", file, "-o", "a.rle"}).status, 0);
  }
  EXPECT_TRUE(refused(bootart({"check", case_file("cmyk.psd")}), "in CMYK colours"));
  EXPECT_TRUE(
      refused(bootart(build_of("cmyk.psd", {"--size", "8x8"})), "'ffmpeg -i FILE out.png'"));
  output_of({"ffmpeg", "-i", case_file("cmyk.psd"), "out.png"});
  EXPECT_EQ(rle565({"encode", "out.png", "-o", "a.rle"}).status, 0);
}

TEST_F(Cases, ColoursAreTakenAsPeopleTypeThem) {
  for (const char* white : {"white", "#fff", "ffffff"}) {
    quietly(build_of("black-text.png", {"--size", "80x48", "--background", white}));
    EXPECT_EQ(previewed("kit").at(0, 0), kWhite);
  }
  const Outcome unquoted =
      run({"sh", "-c", "\"$0\" build a.png --background #ffffff -o kit", program("bootart")});
  EXPECT_TRUE(refused(unquoted, "quote it or leave the # out", 2));
  EXPECT_THAT(quietly({"build", "--help"}), testing::Not(HasSubstr("#")));
}

TEST_F(Cases, AStripOfOneRowIsAsWideAsTheBatteryBeforeIt) {
  quietly({"unpack", case_file("mtk-one-row.bin"), "-o", "logo", "--size", "240x400"});
  const nlohmann::json strip =
      nlohmann::json::parse(contents_of("logo/manifest.json"))["pictures"][2];
  EXPECT_EQ(strip["width"], 135);
  EXPECT_EQ(strip["height"], 1);
  EXPECT_FALSE(strip.contains("candidates"));
}

}  // namespace
}  // namespace triptych::test
