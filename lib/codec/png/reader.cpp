#include "codec/png/reader.hpp"

#include <string>

#include "codec/png/plain_reader.hpp"

namespace triptych {
namespace {

class PngInMemory final : public RowReader {
 public:
  PngInMemory(ByteView file, std::string_view name) : file_(file), name_(name) {}

  Size size() const override { return libpng().size(); }
  void read_row(std::span<Pixel> row) override { libpng().read_row(row); }
  void read_all(Image& image) override {
    if (!decode_plain_png(file_, image))
      libpng().read_all(image);
  }

 private:
  RowReader& libpng() const {
    if (!libpng_)
      libpng_ = png_reader(file_, name_);
    return *libpng_;
  }

  ByteView file_;
  std::string name_;
  mutable std::unique_ptr<RowReader> libpng_;
};

}  // namespace

std::unique_ptr<RowReader> png_rows(ByteView file, std::string_view name) {
  return std::make_unique<PngInMemory>(file, name);
}

}  // namespace triptych
