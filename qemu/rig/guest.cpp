#include "qemu/rig/guest.hpp"

#include <atomic>
#include <cstdlib>
#include <filesystem>
#include <future>
#include <thread>

#include "base/error.hpp"
#include "base/input.hpp"
#include "base/output.hpp"
#include "qemu/rig/camera.hpp"
#include "qemu/rig/machine.hpp"

namespace triptych::qemu {
namespace {

// Both are also in guest-root/serve.
constexpr std::string_view kEndOfScript = "\n@@end-of-script\n";
constexpr std::string_view kEndOfOutput = "@@end-of-output ";

constexpr std::chrono::seconds kBootLimit(600);

void run_script(const std::string& script, const std::vector<std::string>& arguments) {
  std::vector<std::string> command{"env", "TRIPTYCH_BUILD=" BUILD_DIR,
                                   SOURCE_DIR "/qemu/" + script};
  command.insert(command.end(), arguments.begin(), arguments.end());
  if (Process(command).wait() != 0)
    throw Error("qemu/{} failed", script);
}

std::vector<std::string> boot_arguments(const GuestOptions& options, const TempDir& folder) {
  const std::string name = kernel_under_test(options.kernel);
  run_script("rig/guest-root/initramfs", {name});
  const std::string kernel = BUILD_DIR "/kernels/" + name + "/vmlinuz";
  const std::string initramfs = BUILD_DIR "/guest/" + name + ".cpio";
  // An emulated machine on a busy host fails the kernel's timer check, and needs no mitigations.
  const std::string command_line =
      fmt::format("console=ttyS0 quiet no_timer_check mitigations=off TRIPTYCH_KERNEL={} {}", name,
                  options.command_line);
  if (options.boot == Boot::kDirect)
    return {"-kernel", kernel, "-initrd", initramfs, "-append", command_line};

  const std::string volume = folder / "volume";
  std::filesystem::create_directory(volume);
  std::filesystem::create_symlink(kernel, volume + "/vmlinuz");
  std::filesystem::create_symlink(initramfs, volume + "/initrd.img");
  write_file(volume + "/triptych.conf",
             bytes_of("announce = yes\ncmdline = " + command_line + "\n"));
  if (!options.loader_logo.empty())
    write_file(volume + "/logo.bmp", options.loader_logo);
  run_script("boards/pc/disk", {volume, folder / "disk.img", folder / "disk.args"});
  return read_command(folder / "disk.args");
}

std::vector<std::string> guest_command(const GuestOptions& options, const TempDir& folder,
                                       const Channel& shell) {
  std::vector<std::string> command{"qemu-system-x86_64", "-nodefaults", "-no-reboot"};
  const auto add = [&](const std::vector<std::string>& words) {
    command.insert(command.end(), words.begin(), words.end());
  };
  const auto share = [&](const char* tag, const std::string& path, const char* access) {
    add({"-virtfs", fmt::format("local,mount_tag={},path={},security_model=none,multidevs=remap{}",
                                tag, option_value(path), access)});
  };
  add({"-machine", "q35", "-smp", std::to_string(options.cpus), "-m",
       std::to_string(options.memory_mb)});
  add({"-chardev", shell.chardev(), "-serial", "chardev:shell"});
  for (std::size_t gpu = 0; gpu < options.gpus.size(); ++gpu)
    add({"-device", fmt::format("{},id=gpu{}", options.gpus[gpu], gpu)});
  std::filesystem::create_directory(folder / "host");
  share("host", folder / "host", "");
  share("build", BUILD_DIR, ",readonly=on");
  share("hostroot", "/", ",readonly=on");
  add(boot_arguments(options, folder));
  add(options.qemu_arguments);
  return command;
}

bool await(const std::function<bool()>& condition, std::chrono::seconds limit) {
  const auto deadline = std::chrono::steady_clock::now() + limit;
  while (!condition()) {
    if (std::chrono::steady_clock::now() > deadline)
      return false;
    std::this_thread::sleep_for(std::chrono::milliseconds(50));
  }
  return true;
}

}  // namespace

std::string kernel_under_test(const std::string& stock) {
  const char* const named = std::getenv("TRIPTYCH_TEST_KERNEL");
  return named != nullptr ? named : stock;
}

struct Guest::Parts {
  explicit Parts(const GuestOptions& options) : machine(guest_command(options, folder, shell)) {
    shell.close_far_end();
  }

  Reply read_reply(const std::string& script, std::chrono::seconds limit) {
    constexpr std::size_t kLogTail = 3000;
    try {
      std::string output = shell.read_until(kEndOfOutput, limit);
      return {std::stoi(shell.read_until("\n", limit)), std::move(output)};
    } catch (const Error& error) {
      const std::string log = machine.console_log();
      throw Error("{}, running: {}\nThe console ends with:\n{}", error.what(), script,
                  log.substr(log.size() - std::min(log.size(), kLogTail)));
    }
  }

  TempDir folder;
  Channel shell{"shell"};
  Machine machine;
};

Guest::Guest(const GuestOptions& options) : parts_(std::make_unique<Parts>(options)) {
  if (const Reply greeting = parts_->read_reply("init", kBootLimit); greeting.status != 0)
    throw Error("the guest's init failed: {}", greeting.output);
}

Guest::~Guest() = default;

void Guest::send(const std::string& script) {
  parts_->shell.send(script + std::string(kEndOfScript));
}

Reply Guest::run(const std::string& script, std::chrono::seconds limit) {
  send(script);
  return parts_->read_reply(script, limit);
}

std::string Guest::must(const std::string& script, std::chrono::seconds limit) {
  Reply reply = run(script, limit);
  if (reply.status != 0)
    throw Error("status {} in the guest from: {}\n{}", reply.status, script, reply.output);
  return std::move(reply.output);
}

std::string Guest::host_path(const std::string& name) const {
  return parts_->folder / ("host/" + name);
}
void Guest::put(const std::string& name, ByteView contents) {
  write_file(host_path(name), contents);
}
Bytes Guest::get(const std::string& name) const { return read_file(host_path(name)); }

Image Guest::screenshot(int gpu, int head) {
  Image picture;
  // QEMU cannot find every first GPU by its id (ramfb), but takes it when none is named.
  parts_->machine.screenshot(picture, gpu == 0 && head == 0 ? "" : fmt::format("gpu{}", gpu), head);
  return picture;
}

Image Guest::await_screen(const std::function<bool(const Image&)>& is_wanted, int gpu, int head,
                          std::chrono::seconds limit) {
  Image picture;
  await([&] { return is_wanted(picture = screenshot(gpu, head)); }, limit);
  return picture;
}

Film Guest::film(const std::function<void()>& action) {
  std::atomic<bool> is_done = false;
  std::atomic<bool> is_rolling = false;
  std::future<Film> filming = std::async(std::launch::async, [&] {
    return record(parts_->machine, [&](const Film& film) {
      is_rolling = !film.shots.empty();
      return is_done.load();
    });
  });
  try {
    await([&] { return is_rolling.load(); }, std::chrono::seconds(30));
    action();
  } catch (...) {
    is_done = true;
    throw;
  }
  is_done = true;
  return filming.get();
}

std::string Guest::qmp(const std::string& command, const std::string& arguments) {
  return parts_->machine.qmp(command, arguments);
}

void Guest::press(const std::string& keys) {
  qmp("human-monitor-command", fmt::format(R"({{"command-line": "sendkey {}"}})", keys));
}

std::string Guest::console_log() const { return parts_->machine.console_log(); }

bool Guest::await_console(const std::string& text, std::chrono::seconds limit) {
  return await([&] { return console_log().find(text) != std::string::npos; }, limit);
}

}  // namespace triptych::qemu
