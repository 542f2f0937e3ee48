// libraries: triptych_container sample_files

// Each vendor's partition, and manifest.json. Whatever opens must also survive being written again.

#include <cstdlib>

#include "base/error.hpp"
#include "codec/bmp_writer.hpp"
#include "container/container.hpp"
#include "container/manifest.hpp"
#include "container/partition.hpp"
#include "fuzz/fuzz.hpp"
#include "lib/codec/sample_files.hpp"
#include "lib/container/sample_partitions.hpp"
#include "support/pictures.hpp"

namespace triptych::fuzz {
namespace {

using namespace container;

/// Larger pictures and longer tables only slow the search.
constexpr std::size_t kMostPixels = 1 << 16;
constexpr std::size_t kMostEntries = 4;

/// No mutation gets past zlib's checksum. So an input that starts with this is the pixels of a
/// logo.bin, with the same mark before each further entry.
constexpr std::string_view kPixelsMark = "\nPIXELS\n";

Bytes logo_bin_around(std::string_view text) {
  std::vector<Bytes> entries;
  while (text.starts_with(kPixelsMark)) {
    text.remove_prefix(kPixelsMark.size());
    const std::string_view pixels = text.substr(0, text.find(kPixelsMark));
    entries.emplace_back(pixels.begin(), pixels.end());
    text.remove_prefix(pixels.size());
  }
  return test::mediatek_logo(entries);
}

void require(bool condition) {
  if (!condition)
    std::abort();
}

void check_replacing(ByteView file, std::size_t index, const Shape& shape) {
  const Image white(shape.size, 0xffffffff);
  const std::unique_ptr<Partition> partition = open_partition(file, "x");
  if (!partition->replace(index, shape, white, "white"))
    return;
  const Bytes rebuilt = partition->rebuild().file;
  try {
    const std::unique_ptr<Partition> again = open_partition(rebuilt, "x");
    require(index < again->entry_count() && again->decode(index, shape) == white);
  } catch (const Error&) {
    std::abort();
  }
}

void check_container(ByteView file) {
  const std::unique_ptr<Partition> partition = open_partition(file, "x");
  partition->wrong_checksums();
  const std::optional<Size> screen =
      file.size() % 8 == 7 ? std::optional(Size{8, 6}) : std::nullopt;
  for (std::size_t index = 0; index < std::min(partition->entry_count(), kMostEntries); ++index) {
    const std::optional<Shape> shape = partition->inspect(index, screen).shape;
    if (!shape || shape->size.area() > kMostPixels)
      continue;
    const Image picture = partition->decode(index, *shape);
    require(picture.size() == shape->size && !partition->replace(index, *shape, picture, "same"));
    check_replacing(file, index, *shape);
  }
}

void check_manifest(ByteView file) {
  const Manifest manifest = parse_manifest(file, "x");
  for (const ManifestPicture& picture : manifest.pictures)
    require(picture.file.find('/') == std::string::npos && picture.index < kMaxEntries);
  const std::string text = manifest_text(manifest);
  require(manifest_text(parse_manifest(bytes_of(text), "x")) == text);
}

}  // namespace

std::vector<Bytes> seeds() {
  using namespace test;
  const Image logo = sample_logo({12, 10});
  const std::string manifest = manifest_text({"mediatek-logo",
                                              "original.bin",
                                              1,
                                              "../é.bin",
                                              {{0, "0.png", {{3, 2}, "r5g6b5"}, {{2, 3}}}}});
  Bytes wide_manifest{0xff, 0xfe};
  for (const std::uint8_t byte : bytes_of(manifest))
    append_u16(wide_manifest, byte);
  const ByteView mark = bytes_of(kPixelsMark);
  return {splash_entry(logo, false),
          joined({Bytes(1024), splash_entry(logo, true), splash_entry(noise({3, 2}, 1), true)}),
          joined({splash_entry(logo, true), bmp_file(logo), bytes_of("AVBf"), Bytes(60)}),
          joined({Bytes(16384), bmp_file(logo), black_bmp({4, 4})}),
          mediatek_logo({raw_565(logo), {}, raw_565(logo)}, true),
          joined({mark, raw_32(logo), mark, raw_32(Image({12, 2})), mark, raw_565(logo)}),
          unisoc_logo({gzip_file(bmp_file(logo)), gzip_file(black_bmp({4, 4}))}),
          rockchip_resources({Bytes(9), bmp_file(logo), black_bmp({4, 4})},
                             [](ByteView) { return Bytes(20); }),
          amlogic_logo({encode_bmp(logo, BmpForm::kHighColor), encode_bmp(logo, BmpForm::kRle8),
                        bmp_file(logo)}),
          motorola_logo({moto_run(logo), moto_run(Image({2, 2}))}),
          joined({bytes_of(manifest)}),
          wide_manifest};
}

}  // namespace triptych::fuzz

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace triptych;
  const ByteView file(data, size);
  try {
    if (text_of(file).starts_with(fuzz::kPixelsMark))
      fuzz::check_container(fuzz::logo_bin_around(text_of(file)));
    else if (container_kind(file))
      fuzz::check_container(file);
    else
      fuzz::check_manifest(file);
  } catch (const Error&) {
    // A refusal is a right answer.
  }
  return 0;
}
