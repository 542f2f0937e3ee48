// A UEFI loader that shows the logos and starts Linux or another loader with the picture up.

#include "bgrt.hpp"
#include "initrd.hpp"
#include "log.hpp"
#include "menu.hpp"
#include "program.hpp"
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

/// One run of the loader. What starts something returns only if that fails, having logged why.
class Boot {
 public:
  Boot(EFI_HANDLE loader, EFI_HANDLE volume, const Settings& settings)
      : loader_(loader), volume_(volume), settings_(settings), splash_(volume, settings) {}

  EFI_STATUS run() {
    splash_.show_first_logo();
    Timer first_hold(settings_.hold_ms);
    if (settings_.announce) {
      announce("loader");
    }

    const bool is_chained = !settings_.next.view().empty();
    Program program(loader_, volume_, is_chained ? settings_.next : settings_.kernel,
                    is_chained ? "set next= in triptych.conf to the system's own loader"
                               : "set kernel= in triptych.conf to a kernel with an EFI stub");
    if (program.is_loaded()) {
      first_hold.wait();
      finish_picture();
    }
    if (is_chained) {
      return program.is_loaded() ? program.start() : program.status();
    }

    const bool has_old_kernel = !EFI_ERROR(File(volume_, settings_.old_kernel).status());
    const Choice choice = program.is_loaded() ? ask_on_request(has_old_kernel) : Choice::kOldKernel;
    if (choice != Choice::kOldKernel) {
      return start_linux(program, settings_.initrd, choice == Choice::kAsUsual);
    }
    if (!has_old_kernel) {
      return program.status();
    }
    Program old(loader_, volume_, settings_.old_kernel, "check old_kernel= in triptych.conf");
    return old.is_loaded() ? start_linux(old, settings_.old_initrd, false) : old.status();
  }

 private:
  void finish_picture() {
    if (splash_.show_second_logo()) {
      if (settings_.announce) {
        announce("logo2");
      }
      Timer(settings_.hold_ms).wait();
    }
    if (settings_.bgrt && splash_.picture()) {
      publish_bgrt(*splash_.picture());
    }
  }

  EFI_STATUS start_linux(Program& kernel, const Path& initrd_path, bool wants_splash) {
    const InitrdOffer initrd(volume_, initrd_path);
    // Without its initrd the kernel will most likely panic, and no module is there to show why.
    wants_splash &= initrd.is_made() || initrd_path.view().empty();
    const CommandLine line = kernel_command_line(settings_, log_line);
    const ConsoleDiversion diversion;
    const EFI_STATUS status = kernel.start(wants_splash ? line : without_splash(line));
    log_problem("the kernel", status_text(status).view(),
                "it returned without booting, so check cmdline= and initrd= in triptych.conf");
    return EFI_ERROR(status) ? status : EFI_ABORTED;
  }

  EFI_HANDLE loader_;
  EFI_HANDLE volume_;
  const Settings& settings_;
  Splash splash_;
};

EFI_STATUS boot(EFI_HANDLE loader, EFI_HANDLE volume) {
  const Settings settings = read_settings(volume);
  // The firmware's watchdog must not count the time for which logos are held.
  BS->SetWatchdogTimer(kWatchdogSeconds + 2 * settings.hold_ms / 1000, kWatchdogCode, 0, nullptr);
  return Boot(loader, volume, settings).run();
}

}  // namespace
}  // namespace triptych::uefi

extern "C" EFI_STATUS efi_main(EFI_HANDLE loader, EFI_SYSTEM_TABLE* system_table) {
  using namespace triptych::uefi;
  InitializeLib(loader, system_table);
  open_log();
  const auto* self = protocol_of<EFI_LOADED_IMAGE>(loader, LoadedImageProtocol);
  const EFI_STATUS status = boot(loader, self ? self->DeviceHandle : nullptr);
  if (EFI_ERROR(status)) {
    show_log_on_screen();
  }
  return status;
}
