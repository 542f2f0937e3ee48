#include <fmt/core.h>

#include "workbench.hpp"

namespace triptych::test {
namespace {

using RealFiles = Workbench;

TEST_F(RealFiles, EveryAnimationPassesAndPlaysTheSameOnceMended) {
  SKIP_WITHOUT_CORPUS();
  for (const std::string& zip : corpus_files("bootanimation", ".zip")) {
    SCOPED_TRACE(zip);
    const auto report = checked({zip, "--fix", "-o", "mended.zip"});
    EXPECT_EQ(report["ok"], true);
    EXPECT_TRUE(is_sound_and_stored("mended.zip"));
    const auto& mended = report["fixed"]["files"][0];
    for (const auto& finding : mended["findings"])
      EXPECT_EQ(finding["fixable"], false) << finding;
    EXPECT_EQ(mended["length_seconds"], report["files"][0]["length_seconds"]);
    const Words middle{"--screen", "320x240",
                       "--fit",    "shrink",
                       "--frame",  std::to_string(std::min(mended["frames"].get<int>() / 2, 20))};
    EXPECT_TRUE(same_picture(previewed("mended.zip", middle), previewed(zip, middle)));
  }
}

TEST_F(RealFiles, KnownFlawsAreNamed) {
  SKIP_WITHOUT_CORPUS();
  const Entries flaws{{"bootanimation/deflated-nested-dir.zip", "warning extra-folder"},
                      {"bootanimation/deflated-macosx.zip", "warning deflated"},
                      {"bootanimation/single-frame-dsstore.zip", "warning junk-files"},
                      {"bootanimation/celadon-c-parts.zip", "warning slow-exit"},
                      {"desc/part-after-endless.txt", "warning unreachable-part"},
                      {"rle/notrle-allwinner-raw32.rle", "warning not-rle"},
                      {"uboot-logos/ti_logo_414x97_32bpp.bmp", "warning u-boot-bmp"}};
  for (const auto& [file, flaw] : flaws)
    EXPECT_THAT(faults_in(checked({corpus_path(file)})), testing::Contains(flaw)) << file;
}

TEST_F(RealFiles, EveryLogoAndDescriptionPasses) {
  SKIP_WITHOUT_CORPUS();
  for (const char* folder : {"uboot-logos", "device-bmp", "desc"})
    for (const std::string& file : corpus_files(folder))
      EXPECT_EQ(bootart({"check", file}).status, 0) << file;
}

TEST_F(RealFiles, EveryRleHasTheSizeInItsName) {
  SKIP_WITHOUT_CORPUS();
  for (const std::string& file : corpus_files("rle", ".rle")) {
    if (file.find("/notrle-") != std::string::npos)
      continue;
    const auto report = nlohmann::json::parse(quietly({"check", "-", "--json"}, contents_of(file)));
    const auto& facts = report["files"][0];
    EXPECT_THAT(file, testing::EndsWith(fmt::format("-{}x{}.rle", facts["width"].get<int>(),
                                                    facts["height"].get<int>())));
  }
}

TEST_F(RealFiles, AShippedLogoIsPreviewedAsNetpbmReadsIt) {
  SKIP_WITHOUT_CORPUS();
  for (const char* name :
       {"uboot-logos/toradex.bmp", "uboot-logos/denx-comp.bmp", "device-bmp/nexell-battery.bmp"})
    EXPECT_TRUE(
        same_picture(previewed(corpus_path(name)), from_bmp(contents_of(corpus_path(name)))))
        << name;
}

TEST_F(RealFiles, EveryVendorPartitionUnpacksAndPacksBack) {
  SKIP_WITHOUT_CORPUS();
  for (const char* folder : {"qcom-splash", "mtk-logo"}) {
    for (const std::string& file : corpus_files(folder)) {
      SCOPED_TRACE(file);
      const Outcome unpacked = bootart({"unpack", file, "-o", "dir"});
      if (file.ends_with("/bq-paella.img")) {
        EXPECT_TRUE(refused(unpacked, "CM-SPLASH"));
        continue;
      }
      ASSERT_EQ(unpacked.status, 0);
      EXPECT_TRUE(quietly({"pack", "dir", "-o", "-"}) == contents_of(file));
    }
  }
}

}  // namespace
}  // namespace triptych::test
