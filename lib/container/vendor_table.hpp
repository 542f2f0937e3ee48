#pragma once

// The one table of vendors: how each logo partition is known, named and opened. To add one, put a
// `Partition` in a folder of its own, declare it here, and give it a row. Most are a list of files,
// for which `FileList` does the work.
//
// Like the table of formats, it exists only while compiling, so a program can name a partition
// without linking the code that opens it.

#include <array>

#include "codec/file_type.hpp"
#include "container/partition.hpp"

namespace triptych::container {

struct Vendor {
  /// With its article, as the table of formats names things.
  std::string_view name;
  /// Null if the table of formats knows it, under the same name.
  bool (*matches)(ByteView file);
  std::unique_ptr<Partition> (*open)(ByteView file, std::string_view name);
};

std::unique_ptr<Partition> open_amlogic(ByteView file, std::string_view name);
std::unique_ptr<Partition> open_mediatek(ByteView file, std::string_view name);
std::unique_ptr<Partition> open_motorola(ByteView file, std::string_view name);
std::unique_ptr<Partition> open_qualcomm(ByteView file, std::string_view name);
std::unique_ptr<Partition> open_rockchip(ByteView file, std::string_view name);
std::unique_ptr<Partition> open_unisoc(ByteView file, std::string_view name);

/// Other partitions have the same header, with another name in it.
inline bool is_mediatek_logo(ByteView file) {
  return has_at<0, "\x88\x16\x88\x58">(file) && has_at<8, "logo\0", "LOGO\0">(file);
}

/// Two letters say little, so the first gzip stream must follow the lengths.
inline bool is_unisoc_logo(ByteView file) {
  return has_at<0, "GZ">(file) && file.size() >= 24 &&
         has_signature(file, "\x1f\x8b\x08", 24 + 4 * std::size_t{read_u16(file, 2)});
}

consteval auto vendor_table() {
  return std::to_array<Vendor>({
      {"a Qualcomm splash.img", nullptr, open_qualcomm},
      {"a MediaTek logo.bin", is_mediatek_logo, open_mediatek},
      {"a Unisoc logo.bin", is_unisoc_logo, open_unisoc},
      {"a Rockchip resource.img", has_at<0, "RSCE">, open_rockchip},
      {"an Amlogic logo.img", has_at<8, "AML_RES!">, open_amlogic},
      {"a Motorola logo.bin", has_at<0, "MotoLogo">, open_motorola},
  });
}

}  // namespace triptych::container
