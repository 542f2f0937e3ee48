// A program that links this gets its large buffers in huge pages, where the kernel offers them.
// Faulting a fresh frame in by small pages takes longer than decoding it.

#include <sys/mman.h>

#include <cstdlib>
#include <new>

namespace {

constexpr std::size_t kHugePage = std::size_t{2} << 20;

void* allocate_in_huge_pages(std::size_t size) {
  void* memory = nullptr;
  if (::posix_memalign(&memory, kHugePage, size) != 0)
    return nullptr;
  // The rest stays in small pages, so that no more is resident than was asked for.
  ::madvise(memory, size / kHugePage * kHugePage, MADV_HUGEPAGE);
  return memory;
}

}  // namespace

void* operator new(std::size_t size) {
  void* const memory =
      size >= kHugePage ? allocate_in_huge_pages(size) : std::malloc(size == 0 ? 1 : size);
  if (memory == nullptr)
    throw std::bad_alloc();
  return memory;
}

void operator delete(void* memory) noexcept { std::free(memory); }
void operator delete(void* memory, std::size_t /*size*/) noexcept { std::free(memory); }
