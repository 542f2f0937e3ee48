// A UEFI loader that shows the logos and starts Linux with the picture left up.

#include "file.hpp"
#include "kernel.hpp"
#include "log.hpp"
#include "splash.hpp"

namespace triptych::uefi {
namespace {

constexpr std::size_t kMaxSettingsSize = 64 << 10;
/// What the boot manager allows any boot option.
constexpr UINTN kWatchdogSeconds = 300;
/// The lowest code that is not reserved for the firmware.
constexpr UINT64 kWatchdogCode = 0x10000;

Settings read_settings(EFI_HANDLE volume) {
  const Path path("triptych.conf");
  const File file(volume, path);
  Pool<char> text;
  const EFI_STATUS status = file.load(text, kMaxSettingsSize);
  if (status == EFI_BAD_BUFFER_SIZE) {
    log_problem(path.view(), "over the limit of 64 KiB", "using the defaults");
  } else if (EFI_ERROR(status)) {
    log_problem(path.view(), status_text(status).view(), "using the defaults");
  } else {
    return parse_settings({text.get(), file.size()}, log_line);
  }
  return {};
}

/// Returns only if the kernel cannot start.
EFI_STATUS boot(EFI_HANDLE loader, EFI_HANDLE volume) {
  const Settings settings = read_settings(volume);
  // The firmware's watchdog must not count the time for which logos are held.
  BS->SetWatchdogTimer(kWatchdogSeconds + 2 * settings.hold_ms / 1000, kWatchdogCode, 0, nullptr);

  Splash splash(volume, settings);
  splash.show_first_logo();
  Timer first_hold(settings.hold_ms);
  if (settings.announce) {
    announce("loader");
  }

  Kernel kernel(loader, volume, settings);
  if (kernel.is_loaded()) {
    first_hold.wait();
    if (splash.show_second_logo()) {
      if (settings.announce) {
        announce("logo2");
      }
      Timer(settings.hold_ms).wait();
    }
  }
  return kernel.start();
}

}  // namespace
}  // namespace triptych::uefi

extern "C" EFI_STATUS efi_main(EFI_HANDLE loader, EFI_SYSTEM_TABLE* system_table) {
  using namespace triptych::uefi;
  InitializeLib(loader, system_table);
  open_log();
  const auto* self = protocol_of<EFI_LOADED_IMAGE>(loader, LoadedImageProtocol);
  const EFI_STATUS status = boot(loader, self ? self->DeviceHandle : nullptr);
  show_log_on_screen();
  return status;
}
