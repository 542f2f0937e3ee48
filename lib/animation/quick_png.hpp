#pragma once

#include <memory>
#include <vector>

#include "animation/png_chunks.hpp"
#include "animation/row_kernels.hpp"

struct libdeflate_decompressor;

namespace triptych {

/// Decodes the usual PNG frame several times faster than libpng, to the same pixels. libpng remains
/// the judge of every other file. One object serves one thread, and keeps its memory.
class QuickPng {
 public:
  explicit QuickPng(const RowKernels& kernels = row_kernels()) : kernels_(kernels.png) {}

  /// Returns false, with `picture` undefined, for a file that is unusual, very large or damaged.
  bool decode(ByteView file, Image& picture);

 private:
  struct Pass;
  struct InflaterDeleter {
    void operator()(libdeflate_decompressor* inflater) const;
  };

  static std::vector<Pass> passes_of(const CommonPng& png);
  bool inflate(ByteView compressed, std::size_t size);
  bool decode_pass(const CommonPng& png, const Pass& pass, const std::uint8_t* in, Image& picture);

  const PngKernels* kernels_;
  std::unique_ptr<libdeflate_decompressor, InflaterDeleter> inflater_;
  Bytes joined_;
  std::unique_ptr<std::uint8_t[]> inflated_;
  std::size_t inflated_capacity_ = 0;
  std::vector<Pixel> rows_[2];
};

}  // namespace triptych
