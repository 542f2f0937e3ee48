#pragma once

#include <chrono>
#include <functional>
#include <memory>
#include <string>
#include <vector>

#include "base/bytes.hpp"
#include "pixels/image.hpp"
#include "qemu/rig/film.hpp"

namespace triptych::qemu {

/// How the kernel starts. `kDirect` is the quicker, and hands over no framebuffer. `kUefi` goes
/// through the firmware and our loader, and so hands over the EFI framebuffer.
enum class Boot { kDirect, kUefi };

struct GuestOptions {
  /// A folder of build/kernels, as scripts/fetch-kernel lays it out.
  std::string kernel = "6.12";
  Boot boot = Boot::kDirect;
  /// One QEMU -device each, such as "virtio-vga,xres=1366,yres=768". The nth gets the id gpuN.
  std::vector<std::string> gpus = {"virtio-vga"};
  int cpus = 1;
  int memory_mb = 512;
  /// Added to the kernel's command line.
  std::string command_line;
  /// With `kUefi`: the logo.bmp that the loader shows, if any.
  Bytes loader_logo;
  std::vector<std::string> qemu_arguments;
};

/// `stock`, unless $TRIPTYCH_TEST_KERNEL names a kernel to boot in its place.
std::string kernel_under_test(const std::string& stock);

struct Reply {
  int status = 0;
  /// Standard output and standard error.
  std::string output;
};

/// A booted x86-64 machine with a root shell, for tests and benchmarks.
///
/// It has busybox, with /proc, /sys, /dev, /run and /tmp, and no display driver loaded:
/// `modprobe` finds the kernel's own (virtio-gpu, bochs). The host's files are shared:
///
///     /host      a scratch folder, writable; also the firmware search path
///     /build     the build folder, read-only; /build/bin is on PATH
///     /modules   our own modules for this kernel, as in `insmod /modules/fblogo.ko`
///     /hostroot  the host's root, read-only, which supplies shared libraries
class Guest {
 public:
  explicit Guest(const GuestOptions& options = {});
  ~Guest();

  /// Runs shell text. One shell runs it all, so variables and background jobs last.
  Reply run(const std::string& script, std::chrono::seconds limit = std::chrono::seconds(180));
  /// Returns the output of shell text, and throws unless its last command succeeds.
  std::string must(const std::string& script,
                   std::chrono::seconds limit = std::chrono::seconds(180));
  /// Starts shell text that will never answer, such as a panic.
  void send(const std::string& script);

  /// Writes and reads /host/NAME. `host_path` is where the host sees it.
  void put(const std::string& name, ByteView contents);
  Bytes get(const std::string& name) const;
  std::string host_path(const std::string& name) const;

  /// What a monitor on this GPU shows now.
  Image screenshot(int gpu = 0, int head = 0);
  /// Looks until `is_wanted` or the limit, and returns the last picture seen.
  Image await_screen(const std::function<bool(const Image&)>& is_wanted, int gpu = 0, int head = 0,
                     std::chrono::seconds limit = std::chrono::seconds(30));
  /// Films the first GPU while `action` runs.
  Film film(const std::function<void()>& action);

  /// Sends a QMP command with its arguments as JSON, and returns the answer as JSON.
  std::string qmp(const std::string& command, const std::string& arguments = "{}");
  /// Presses keys together, named as for QEMU's sendkey: "ctrl-alt-f2".
  void press(const std::string& keys);

  /// All that the firmware, the loader and the kernel have written to the serial console.
  std::string console_log() const;
  /// Whether `text` appears there within the limit.
  bool await_console(const std::string& text,
                     std::chrono::seconds limit = std::chrono::seconds(60));

 private:
  struct Parts;
  std::unique_ptr<Parts> parts_;
};

}  // namespace triptych::qemu
