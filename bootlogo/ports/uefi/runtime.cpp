// What the compiler and the core expect of a C library, beyond gnu-efi's memcpy and memset.

#include <cstddef>

extern "C" {

[[gnu::weak]] void* memmove(void* target, const void* source, std::size_t size) {
  auto* to = static_cast<unsigned char*>(target);
  const auto* from = static_cast<const unsigned char*>(source);
  for (std::size_t i = 0; i < size; ++i) {
    const std::size_t at = to < from ? i : size - 1 - i;
    to[at] = from[at];
  }
  return target;
}

[[gnu::weak]] int memcmp(const void* first, const void* second, std::size_t size) {
  const auto* a = static_cast<const unsigned char*>(first);
  const auto* b = static_cast<const unsigned char*>(second);
  for (std::size_t i = 0; i < size; ++i) {
    if (a[i] != b[i]) {
      return a[i] - b[i];
    }
  }
  return 0;
}

[[gnu::weak]] const void* memchr(const void* memory, int wanted, std::size_t size) {
  const auto* bytes = static_cast<const unsigned char*>(memory);
  for (std::size_t i = 0; i < size; ++i) {
    if (bytes[i] == static_cast<unsigned char>(wanted)) {
      return bytes + i;
    }
  }
  return nullptr;
}

[[gnu::weak]] std::size_t strlen(const char* text) {
  std::size_t length = 0;
  while (text[length]) {
    ++length;
  }
  return length;
}
}
