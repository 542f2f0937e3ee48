#pragma once

#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

namespace triptych {

using Bytes = std::vector<std::uint8_t>;
using ByteView = std::span<const std::uint8_t>;

/// The bytes of a text, not copied.
inline ByteView bytes_of(std::string_view text) {
  return {reinterpret_cast<const std::uint8_t*>(text.data()), text.size()};
}

/// Bytes as a text, not copied.
inline std::string_view text_of(ByteView bytes) {
  return {reinterpret_cast<const char*>(bytes.data()), bytes.size()};
}

/// Little-endian numbers at any alignment. The caller checks the length.
inline std::uint16_t read_u16(ByteView bytes, std::size_t offset) {
  return static_cast<std::uint16_t>(bytes[offset] | bytes[offset + 1] << 8);
}
inline std::uint32_t read_u32(ByteView bytes, std::size_t offset) {
  return read_u16(bytes, offset) | std::uint32_t{read_u16(bytes, offset + 2)} << 16;
}
inline void append_u16(Bytes& bytes, std::uint16_t value) {
  bytes.push_back(static_cast<std::uint8_t>(value));
  bytes.push_back(static_cast<std::uint8_t>(value >> 8));
}
inline void append_u32(Bytes& bytes, std::uint32_t value) {
  append_u16(bytes, static_cast<std::uint16_t>(value));
  append_u16(bytes, static_cast<std::uint16_t>(value >> 16));
}

}  // namespace triptych
