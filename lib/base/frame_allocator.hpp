#pragma once

#include <sys/mman.h>

#include <cstddef>
#include <new>

namespace triptych {

/// Puts large buffers in huge pages, where the kernel offers them. Faulting a fresh frame in by
/// small pages takes longer than decoding it.
template <typename Element>
struct FrameAllocator {
  using value_type = Element;
  static constexpr std::size_t kHugePage = std::size_t{2} << 20;

  FrameAllocator() = default;
  template <typename Other>
  explicit FrameAllocator(const FrameAllocator<Other>& /*other*/) {}

  Element* allocate(std::size_t count) {
    const std::size_t bytes = count * sizeof(Element);
    if (bytes < kHugePage)
      return static_cast<Element*>(::operator new(bytes));
    void* const memory = ::operator new (bytes, std::align_val_t{kHugePage});
    // The rest stays in small pages, so that no more is resident than was asked for.
    ::madvise(memory, bytes / kHugePage * kHugePage, MADV_HUGEPAGE);
    return static_cast<Element*>(memory);
  }

  void deallocate(Element* memory, std::size_t count) {
    if (count * sizeof(Element) < kHugePage)
      ::operator delete(memory);
    else
      ::operator delete (memory, std::align_val_t{kHugePage});
  }

  bool operator==(const FrameAllocator&) const = default;
};

}  // namespace triptych
