#include "menu.hpp"

#include "log.hpp"

namespace triptych::uefi {
namespace {

/// A stuck key must not keep a kiosk from starting.
constexpr std::uint32_t kPatienceMs = 30'000;

bool take_key(CHAR16& character) {
  EFI_INPUT_KEY key = {};
  const bool has_key = ST->ConIn && !EFI_ERROR(ST->ConIn->ReadKeyStroke(ST->ConIn, &key));
  character = key.UnicodeChar;
  return has_key;
}

bool was_space_pressed() {
  constexpr int kMostKeys = 64;
  CHAR16 key = 0;
  for (int count = 0; count < kMostKeys && key != ' ' && take_key(key); ++count) {
  }
  return key == ' ';
}

}  // namespace

Choice ask_on_request(bool has_old_kernel) {
  if (!was_space_pressed()) {
    return Choice::kAsUsual;
  }
  Text<200> menu("Enter  start as usual\r\nn      start with no splash\r\n");
  show_on_screen((menu << (has_old_kernel ? "o      start the older kernel\r\n" : "")).view());

  for (Timer patience(kPatienceMs); patience.wait(ST->ConIn->WaitForKey);) {
    CHAR16 key = 0;
    take_key(key);
    if (key == '\r') {
      break;
    }
    if (key == 'n' || (key == 'o' && has_old_kernel)) {
      return key == 'n' ? Choice::kNoSplash : Choice::kOldKernel;
    }
  }
  return Choice::kAsUsual;
}

}  // namespace triptych::uefi
