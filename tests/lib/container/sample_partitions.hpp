#pragma once

// Vendor partitions written from their descriptions, with no code of the product's.

#include <vector>

#include "base/bytes.hpp"
#include "pixels/image.hpp"

namespace triptych::test {

/// A SPLASH!! header and its payload, padded to whole blocks.
Bytes splash_entry(const Image& picture, bool is_rle);
/// `file` with `part` at `offset`, and zeros in any gap.
Bytes with_part_at(Bytes file, std::size_t offset, ByteView part);

Bytes mediatek_section(std::string_view name, ByteView payload);
/// A logo.bin of these raw pixels. A signed one has two certificates after it.
Bytes mediatek_logo(const std::vector<Bytes>& entries, bool is_signed = false);
/// The compressed entries of a logo.bin. Throws if its sizes disagree.
std::vector<Bytes> mediatek_streams(ByteView file);

/// Partitions that list these files, as each vendor's packer lays them out.
Bytes unisoc_logo(const std::vector<Bytes>& files);
/// `hash` gives each file's, of 0, 20 or 32 bytes.
Bytes rockchip_resources(const std::vector<Bytes>& files, Bytes (*hash)(ByteView));
Bytes amlogic_logo(const std::vector<Bytes>& files);
Bytes motorola_logo(const std::vector<Bytes>& files);
/// A MotoRun picture with one packet of plain pixels for each row.
Bytes moto_run(const Image& picture);
/// Stored, so that it needs no compressor.
Bytes gzip_file(ByteView data);

}  // namespace triptych::test
