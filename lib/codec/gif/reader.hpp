#pragma once

#include <memory>
#include <string_view>

#include "base/bytes.hpp"
#include "codec/movie.hpp"

namespace triptych {

/// Reads a GIF as a browser shows it. `file` must outlive the reader.
class GifReader final : public Movie {
 public:
  GifReader(ByteView file, std::string_view name);
  ~GifReader() override;

  bool next() override;
  const Image& frame() const override;
  double delay_ms() const override;

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace triptych
