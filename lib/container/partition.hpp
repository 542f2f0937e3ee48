#pragma once

// What unpacking and packing need from each vendor's format.

#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/bytes.hpp"
#include "container/any_format.hpp"
#include "pixels/image.hpp"

namespace triptych::container {

inline constexpr std::size_t kMaxEntries = 10'000;

/// How an entry's bytes make a picture.
struct Shape {
  Size size;
  std::string format;  ///< As the manifest names it.
};

struct Entry {
  std::optional<Shape> shape;    ///< Nothing if the entry is no picture.
  std::vector<Size> candidates;  ///< Empty if the size is sure.
  std::string name;              ///< Where the container names its entries.
};

struct Rebuilt {
  Bytes file;
  std::vector<std::string> warnings;
};

/// An opened container. The file's bytes must outlive it.
class Partition {
 public:
  Partition() = default;
  Partition(const Partition&) = delete;
  Partition& operator=(const Partition&) = delete;
  virtual ~Partition() = default;

  /// As the manifest names it.
  virtual std::string_view id() const = 0;
  virtual std::size_t entry_count() const = 0;

  /// Reads or infers an entry's shape. `screen` is the user's word on the size.
  virtual Entry inspect(std::size_t index, std::optional<Size> screen) = 0;
  virtual Image decode(std::size_t index, const Shape& shape) = 0;

  /// Stores `picture`, from the file `name`, in place of an entry. Returns false, and keeps the
  /// entry's bytes, if it already shows that picture.
  virtual bool replace(std::size_t index, const Shape& shape, Image picture,
                       std::string_view name) = 0;
  /// The container with its replaced entries, of which there is at least one.
  virtual Rebuilt rebuild() const = 0;

  /// Those of the original that do not hold, each in a few words.
  virtual std::vector<std::string> wrong_checksums() const { return {}; }
};

/// Throws Error, and names the file's kind, if that is no vendor's in the table.
std::unique_ptr<Partition> open_partition(ByteView file, std::string_view name,
                                          const Format& format);
inline std::unique_ptr<Partition> open_partition(ByteView file, std::string_view name) {
  return open_partition(file, name, identify_any(file));
}

/// How messages name an entry.
std::string entry_name(std::string_view file_name, std::size_t index);

std::string larger_picture_warning(std::string_view name, Size size, Size older);

/// Overwrites a little-endian number.
inline void write_u32(Bytes& bytes, std::size_t offset, std::uint32_t value) {
  for (std::size_t byte = 0; byte < 4; ++byte)
    bytes[offset + byte] = static_cast<std::uint8_t>(value >> 8 * byte);
}

/// Whether a byte is what erased or unused flash holds.
inline bool is_filler(std::uint8_t byte) { return byte == 0 || byte == 0xff; }

inline std::size_t rounded_up(std::size_t size, std::size_t unit) {
  return (size + unit - 1) / unit * unit;
}

}  // namespace triptych::container
