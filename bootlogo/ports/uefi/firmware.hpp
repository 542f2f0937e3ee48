#pragma once

// gnu-efi, and owners for what the firmware hands out.

#include <cstdint>
#include <utility>

extern "C" {
#include <efi.h>
#include <efilib.h>
}

#include "text.hpp"

namespace triptych::uefi {

class Pinned {
 public:
  Pinned() = default;
  Pinned(const Pinned&) = delete;
  Pinned& operator=(const Pinned&) = delete;
};

/// Owns memory from the firmware's pool.
template <typename T>
class Pool : Pinned {
 public:
  explicit Pool(T* memory = nullptr) : memory_(memory) {}
  ~Pool() { reset(); }

  void reset(T* memory = nullptr) {
    if (T* old = std::exchange(memory_, memory)) {
      FreePool(old);
    }
  }
  bool allocate(std::size_t count) {
    reset(static_cast<T*>(AllocatePool(count * sizeof(T))));
    return memory_ != nullptr;
  }
  T* get() const { return memory_; }

 private:
  T* memory_;
};

/// Every handle that has a protocol.
class Handles {
 public:
  explicit Handles(EFI_GUID protocol) {
    EFI_HANDLE* found = nullptr;
    if (EFI_ERROR(BS->LocateHandleBuffer(ByProtocol, &protocol, nullptr, &count_, &found))) {
      count_ = 0;
    } else {
      handles_.reset(found);
    }
  }

  EFI_HANDLE* begin() const { return handles_.get(); }
  EFI_HANDLE* end() const { return begin() + count_; }

 private:
  Pool<EFI_HANDLE> handles_;
  UINTN count_ = 0;
};

/// A timer that a wait can be measured from, while other work goes on.
class Timer : Pinned {
 public:
  explicit Timer(std::uint32_t milliseconds) {
    if (milliseconds && !EFI_ERROR(BS->CreateEvent(EVT_TIMER, 0, nullptr, nullptr, &event_)) &&
        EFI_ERROR(BS->SetTimer(event_, TimerRelative, UINT64{milliseconds} * 10'000))) {
      BS->CloseEvent(std::exchange(event_, nullptr));
    }
  }
  ~Timer() {
    if (event_) {
      BS->CloseEvent(event_);
    }
  }

  /// Returns false when the time is up, or true, and sooner, if `other` is signalled.
  bool wait(EFI_EVENT other = nullptr) {
    EFI_EVENT events[] = {event_, other};
    UINTN index = 0;
    if (event_) {
      BS->WaitForEvent(other ? 2 : 1, events, &index);
    }
    return index != 0;
  }

 private:
  EFI_EVENT event_ = nullptr;
};

/// The interface of a protocol on a handle, or null.
template <typename Protocol>
Protocol* protocol_of(EFI_HANDLE handle, EFI_GUID guid) {
  void* found = nullptr;
  const EFI_STATUS status = BS->HandleProtocol(handle, &guid, &found);
  return EFI_ERROR(status) ? nullptr : static_cast<Protocol*>(found);
}

/// The firmware's words for a status, such as "Not Found".
inline Text<63> status_text(EFI_STATUS status) {
  CHAR16 wide[64] = {};
  StatusToString(wide, status);
  Text<63> text;
  for (const CHAR16* unit = wide; *unit; ++unit) {
    text.append_character(*unit);
  }
  return text;
}

}  // namespace triptych::uefi
