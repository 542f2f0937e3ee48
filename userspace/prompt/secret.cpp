#include "prompt/secret.hpp"

#include <sys/mman.h>
#include <sys/prctl.h>

#include <cerrno>
#include <cstring>

#include "base/error.hpp"

namespace triptych {

Secret::Secret()
    : bytes_(static_cast<char*>(
          ::mmap(nullptr, kCapacity, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0))) {
  if (bytes_ == MAP_FAILED)
    throw std::bad_alloc();
  if (::mlock(bytes_, kCapacity) != 0) {
    ::munmap(bytes_, kCapacity);
    throw errno_error("the answer", "lock it in memory");
  }
  ::madvise(bytes_, kCapacity, MADV_DONTDUMP);
  ::madvise(bytes_, kCapacity, MADV_WIPEONFORK);
  ::prctl(PR_SET_DUMPABLE, 0);
}

Secret::~Secret() {
  shorten(0);
  ::munmap(bytes_, kCapacity);
}

void Secret::append(std::string_view bytes) {
  length_ += bytes.copy(bytes_ + length_, kCapacity - length_);
}

void Secret::shorten(std::size_t length) {
  if (length >= length_)
    return;
  ::explicit_bzero(bytes_ + length, length_ - length);
  length_ = length;
}

}  // namespace triptych
