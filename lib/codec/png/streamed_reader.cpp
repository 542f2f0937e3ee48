#include "codec/png/streamed_reader.hpp"

#define ZLIB_CONST
#include <libdeflate.h>
#include <zlib.h>

#include <algorithm>
#include <array>
#include <string>

#include "base/error.hpp"
#include "base/input.hpp"
#include "codec/file_type.hpp"
#include "codec/png/chunks.hpp"
#include "codec/png/filters.hpp"
#include "codec/png/read_ahead.hpp"
#include "pixels/channel_order.hpp"

namespace triptych {
namespace {

[[noreturn]] void refuse_png(std::string_view name, std::string_view cause) {
  throw Error("{}: damaged PNG ({}); save or copy it again", name, cause);
}

/// The zlib stream that runs through the IDAT chunks.
class PngDataStream {
 public:
  PngDataStream(ByteView start, std::string_view name, UniqueFd rest)
      : name_(name), unread_(start), rest_(std::move(rest)) {
    start_chunk();
    if (inflateInit(&state_) != Z_OK)
      throw std::bad_alloc();
    inflateValidate(&state_, 0);  // The chunks' CRCs cover the same data.
  }
  PngDataStream(const PngDataStream&) = delete;
  PngDataStream& operator=(const PngDataStream&) = delete;
  ~PngDataStream() { inflateEnd(&state_); }

  void inflate_into(std::span<std::uint8_t> rows) {
    state_.next_out = rows.data();
    state_.avail_out = static_cast<uInt>(rows.size());
    while (true) {
      const int status = inflate(&state_, Z_NO_FLUSH);
      if (state_.avail_out == 0)
        return;
      if (status != Z_OK && status != Z_BUF_ERROR)
        refuse_png(name_, state_.msg != nullptr ? state_.msg : "it has too little data");
      while (left_in_chunk_ == 0) {
        end_chunk();
        start_chunk();
      }
      const ByteView data = take_data();
      state_.next_in = data.data();
      state_.avail_in = static_cast<uInt>(data.size());
    }
  }

  /// Skips the rest of the present chunk, and checks all of it.
  void end_chunk() {
    while (left_in_chunk_ > 0)
      take_data();
    if (read_big_u32(take_exactly<kPngCrcSize>(), 0) != crc_)
      refuse_png(name_, "IDAT: CRC error");
  }

 private:
  void start_chunk() {
    const auto start = take_exactly<kPngChunkStart>();
    if (!has_signature(start, "IDAT", 4))
      refuse_png(name_, "it has too little data");
    left_in_chunk_ = read_big_u32(start, 0);
    crc_ = libdeflate_crc32(0, &start[4], 4);
  }

  /// At least one byte. They last until the next call.
  ByteView take_up_to(std::size_t most) {
    if (unread_.empty() && rest_)
      unread_ = ByteView(buffer_).first(read_up_to(rest_.get(), buffer_, name_));
    if (unread_.empty())
      refuse_png(name_, "it is cut short");
    const ByteView taken = unread_.first(std::min(most, unread_.size()));
    unread_ = unread_.subspan(taken.size());
    return taken;
  }

  template <std::size_t kCount>
  std::array<std::uint8_t, kCount> take_exactly() {
    std::array<std::uint8_t, kCount> bytes{};
    for (std::uint8_t& byte : bytes)
      byte = take_up_to(1).front();
    return bytes;
  }

  ByteView take_data() {
    const ByteView data = take_up_to(left_in_chunk_);
    left_in_chunk_ -= data.size();
    crc_ = libdeflate_crc32(crc_, data.data(), data.size());
    return data;
  }

  std::string name_;
  ByteView unread_;
  UniqueFd rest_;
  Bytes buffer_ = Bytes(std::size_t{64} << 10);
  z_stream state_{};
  std::size_t left_in_chunk_ = 0;
  std::uint32_t crc_ = 0;
};

class StreamedPng final : public RowReader {
 public:
  StreamedPng(const PngHead& head, std::string_view name, UniqueFd rest)
      : name_(name),
        size_(head.size),
        pixel_bytes_(head.pixel_bytes()),
        above_(Size{size_.width, pixel_bytes_}.area()),
        rows_to_inflate_(size_.height),
        data_(head.rest, name, std::move(rest)),
        bands_((size_.height + rows_in_band() - 1) / rows_in_band(),
               [this](Bytes& band) { inflate_band(band); }) {}

  Size size() const override { return size_; }

  void read_row(std::span<Pixel> row) override {
    if (at_ == band_.size()) {
      band_ = bands_.next();
      at_ = 0;
    }
    const std::span<std::uint8_t> samples(&band_[at_ + 1], above_.size());
    const std::uint8_t* const above = at_ == 0 ? above_.data() : &band_[at_ - above_.size()];
    if (!unfilter_row(band_[at_], samples, above, pixel_bytes_))
      refuse_png(name_, "a row has an unknown filter");
    (pixel_bytes_ == 3 ? pixels_from_rgb : pixels_from_rgba)(samples.data(), row);
    at_ += 1 + samples.size();
    if (at_ == band_.size())
      std::ranges::copy(samples, above_.begin());
  }

 private:
  static constexpr std::size_t kBandBytes = std::size_t{128} << 10;

  std::size_t rows_in_band() const { return kBandBytes / (1 + above_.size()); }

  void inflate_band(Bytes& band) {
    const std::size_t rows = std::min(rows_to_inflate_, rows_in_band());
    band.resize(rows * (1 + above_.size()));
    data_.inflate_into(band);
    rows_to_inflate_ -= rows;
    if (rows_to_inflate_ == 0)
      data_.end_chunk();
  }

  std::string name_;
  Size size_;
  int pixel_bytes_;
  Bytes above_;                   ///< The last row of the band before.
  std::span<std::uint8_t> band_;  ///< Rows as they are stored, each after its filter's number.
  std::size_t at_ = 0;

  // The thread has these two to itself, and must end before they do.
  std::size_t rows_to_inflate_;
  PngDataStream data_;
  ReadAhead bands_;
};

}  // namespace

std::unique_ptr<RowReader> streamed_png_reader(ByteView start, std::string_view name,
                                               UniqueFd& rest) {
  const std::optional<PngHead> head = read_png_head(start);
  if (!head || !head->is_true_color() || head->is_interlaced)
    return nullptr;
  return std::make_unique<StreamedPng>(*head, name, std::move(rest));
}

}  // namespace triptych
