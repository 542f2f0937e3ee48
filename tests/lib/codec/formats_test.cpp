#include "base/input.hpp"
#include "container/any_format.hpp"
#include "lib/codec/other_programs.hpp"
#include "lib/codec/sample_files.hpp"
#include "lib/container/sample_partitions.hpp"
#include "lib/container/unpacked.hpp"
#include "still/still_logo.hpp"
#include "support/paths.hpp"
#include "support/pictures.hpp"
#include "support/run.hpp"

namespace triptych::test {
namespace {

using namespace std::string_view_literals;

TEST(Formats, ThoseThatAreNotReadAreNamedWithACommandThatConvertsThem) {
  const std::vector<std::array<std::string_view, 3>> cases{
      {"\0\0\0\034ftypavif"sv, "an AVIF picture", "'avifdec FILE"},
      {"\0\0\0\030ftypheic"sv, "a HEIF picture", "'heif-convert FILE"},
      {"\0\0\0\x0cJXL \r\n"sv, "a JPEG XL picture", "'djxl FILE"},
      {"gimp xcf v011", "a GIMP project", "'convert FILE"},
      {"%PDF-1.5\n", "a PDF", "'pdftocairo -svg"},
      {"%!PS-Adobe-3.0 EPSF-3.0\n", "an EPS drawing", "'gs "},
      {"\xef\xbb\xbf {\"v\":\"5.7\",\"fr\":30,\"ip\":0,\"op\":60}", "a Lottie", "lottie_convert"},
      {"\x3a\xff\x26\xed\1", "sparse image", "'simg2img FILE"}};
  for (const auto& [start, kind, command] : cases) {
    const auto decode = [file = bytes_of(start)] { decode_picture(file, "x"); };
    EXPECT_THAT(decode, fails_with(std::string(kind)));
    EXPECT_THAT(decode, fails_with(std::string(command)));
  }
}

TEST(Formats, TheAdviceToUseFfmpegWorks) {
  const TempDir folder;
  const Image logo = sample_logo({32, 32});
  write_file(folder / "in.bmp", bmp_file(logo));
  const std::vector<std::string> kinds{"qoi", "pam", "ico", "jp2"};
  std::vector<std::string> command{"ffmpeg", "-v", "error", "-i", folder / "in.bmp"};
  std::vector<std::string> paths;
  for (const std::string& kind : kinds)
    command.push_back(paths.emplace_back(folder / ("x." + kind)));
  output_of(command);
  for (const std::string& path : paths)
    EXPECT_THAT([&] { load_picture(path); }, fails_with("'ffmpeg -i FILE out.png'")) << path;
  for (const Image& converted : decoded_by_ffmpeg(paths, std::vector(paths.size(), 32)))
    EXPECT_EQ(converted.size(), logo.size());
}

TEST(Formats, NoLogoIsTakenForAnotherKindByChance) {
  // Every first run of a few colours, among them those that spell TGA's and JPEG XL's first bytes.
  const Bytes rest = rle_file(sample_logo({48, 32}));
  for (const std::uint16_t color : {0x0000, 0x0001, 0x0002, 0x000a, 0xffff}) {
    for (std::uint32_t count = 1; count <= 0xffff; ++count) {
      Bytes file;
      append_u32(file, count | std::uint32_t{color} << 16);
      file.insert(file.end(), rest.begin(), rest.end());
      const Format& format = identify_any(file);
      // Two letters are all the signature that these have.
      const bool is_chance = format.type == FileType::kBmp || format.name == "a PNM picture";
      ASSERT_TRUE(is_chance || format.type == FileType::kUnknown || format.type == FileType::kJpeg)
          << format.name << ' ' << count << ' ' << color;
    }
  }
}

TEST(Formats, Rle565NamesAPartitionThatOnlyBootartReads) {
  const TempDir folder;
  write_file(folder / "logo.img", amlogic_logo({bmp_file(Image({4, 4}))}));
  for (const std::vector<std::string>& command : std::vector<std::vector<std::string>>{
           {program("rle565"), "info", folder / "logo.img"},
           {program("rle565"), "decode", folder / "logo.img", "-o", folder / "x.png"},
           {program("rle565"), "encode", folder / "logo.img", "-o", folder / "x.rle"}}) {
    EXPECT_TRUE(refused(run(command), "is an Amlogic logo.img"));
    EXPECT_TRUE(refused(run(command), "'bootart unpack'"));
  }
}

TEST(Formats, TheHeavyLibrariesAreLoadedOnlyForTheirOwnFiles) {
  const auto libraries_for = [](const std::string& file) {
    return run({"env", "LD_DEBUG=files", program("rle565"), "encode", source_path(file), "-o", "-"})
        .err;
  };
  const std::string for_png = libraries_for("tests/cases/disc.png");
  EXPECT_THAT(for_png, testing::HasSubstr("libpng"));
  EXPECT_THAT(for_png, testing::Not(testing::ContainsRegex("librsvg|libtiff|libglib")));
  EXPECT_THAT(libraries_for("tests/cases/lzw.tif"), testing::HasSubstr("libtiff"));
}

}  // namespace
}  // namespace triptych::test
