// Does in the guest what busybox cannot. It needs only libc, so that it starts quickly.
//
//   fbprobe fill BYTE          fills /dev/fb0 through a mapping
//   fbprobe mapped BYTE FILE   prints "mapped", then fills it again and again while FILE exists,
//                              and once more after that
//   fbprobe bad-maps           succeeds if mappings that cannot work are refused
//   fbprobe colors             sets colour 1 of the map, and prints what it reads back
//   fbprobe text | graphics    sets the mode of the console in front
//   fbprobe own FILE           prints "owned", and controls the console while FILE exists
//   fbprobe splash FILE        likewise, having told fblogo that it is the splash
//   fbprobe master FILE        prints "owned", and is the DRM master while FILE exists
//   fbprobe disturb FILE       switches consoles, and writes to them and to fb0, while FILE exists
#include <fcntl.h>
#include <linux/fb.h>
#include <linux/kd.h>
#include <linux/vt.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <unistd.h>

#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <string_view>

namespace {

constexpr useconds_t kPause = 10'000;

void check(bool is_fine, const char* what) {
  if (!is_fine) {
    std::perror(what);
    std::exit(1);
  }
}

int open_device(const char* path) {
  const int device = open(path, O_RDWR | O_NOCTTY);
  check(device >= 0, path);
  return device;
}

std::size_t memory_size(int device) {
  fb_fix_screeninfo fix{};
  check(ioctl(device, FBIOGET_FSCREENINFO, &fix) == 0, "FBIOGET_FSCREENINFO");
  return fix.smem_len;
}

void announce(const char* word) {
  std::puts(word);
  std::fflush(stdout);
}

void fill(const char* byte, const char* while_file) {
  const int device = open_device("/dev/fb0");
  const std::size_t size = memory_size(device);
  const auto value = static_cast<int>(std::strtol(byte, nullptr, 0));
  void* const pixels = mmap(nullptr, size, PROT_READ | PROT_WRITE, MAP_SHARED, device, 0);
  check(pixels != MAP_FAILED, "mmap");
  std::memset(pixels, value, size);
  if (while_file == nullptr)
    return;

  announce("mapped");
  do {
    usleep(kPause);
    std::memset(pixels, value, size);
  } while (access(while_file, F_OK) == 0);
  std::memset(pixels, value, size);
}

void try_bad_maps() {
  constexpr std::size_t kPage = 4096;
  const int device = open_device("/dev/fb0");
  const std::size_t size = memory_size(device);
  check(mmap(nullptr, size + kPage, PROT_READ, MAP_SHARED, device, 0) == MAP_FAILED, "too long");
  check(mmap(nullptr, kPage, PROT_READ, MAP_SHARED, device, off_t{1} << 40) == MAP_FAILED,
        "too far");
  check(mmap(nullptr, kPage, PROT_WRITE, MAP_PRIVATE, device, 0) == MAP_FAILED, "copy on write");

  void* const view = mmap(nullptr, kPage, PROT_READ, MAP_PRIVATE, device, 0);
  check(view != MAP_FAILED, "private view");
  check(mprotect(view, kPage, PROT_WRITE) != 0, "a private view became writable");
  std::printf("%d\n", *static_cast<const unsigned char*>(view));
}

void try_colors() {
  const int device = open_device("/dev/fb0");
  __u16 red = 0x1111, green = 0x2222, blue = 0x3333;
  fb_cmap map{.start = 1, .len = 1, .red = &red, .green = &green, .blue = &blue, .transp = nullptr};
  check(ioctl(device, FBIOPUTCMAP, &map) == 0, "FBIOPUTCMAP");
  red = green = blue = 0;
  check(ioctl(device, FBIOGETCMAP, &map) == 0, "FBIOGETCMAP");
  std::printf("%x %x %x\n", red, green, blue);
}

void set_mode(long mode) { check(ioctl(open_device("/dev/tty0"), KDSETMODE, mode) == 0, "mode"); }

void stay(const char* while_file) {
  announce("owned");
  while (access(while_file, F_OK) == 0)
    usleep(kPause);
}

void own_display(const char* while_file) {
  // The first to open a card is its master.
  open_device("/dev/dri/card0");
  stay(while_file);
}

void own_console(const char* while_file) {
  vt_mode mode{};
  mode.mode = VT_PROCESS;
  check(ioctl(open_device("/dev/tty0"), VT_SETMODE, &mode) == 0, "VT_SETMODE");
  set_mode(KD_GRAPHICS);
  stay(while_file);
}

void be_splash(const char* while_file) {
  check(write(open_device("/sys/kernel/fblogo/state"), "userspace", 9) == 9, "state");
  own_console(while_file);
}

void write_to(const char* path) {
  constexpr std::string_view kText = "some text\n";
  // Devices come and go meanwhile, so any step may fail.
  const int device = open(path, O_WRONLY | O_NOCTTY);
  [[maybe_unused]] const ssize_t written = write(device, kText.data(), kText.size());
  close(device);
}

void disturb(const char* while_file) {
  const int console = open_device("/dev/tty1");
  for (long turn = 0; access(while_file, F_OK) == 0; ++turn) {
    check(ioctl(console, VT_ACTIVATE, 1 + turn % 2) == 0, "VT_ACTIVATE");
    write_to("/dev/tty1");
    write_to("/dev/tty2");
    write_to("/dev/fb0");
    usleep(5 * kPause);
  }
}

}  // namespace

int main(int argc, char** argv) {
  const std::string_view command = argc > 1 ? argv[1] : "";
  if (command == "fill" && argc == 3)
    fill(argv[2], nullptr);
  else if (command == "mapped" && argc == 4)
    fill(argv[2], argv[3]);
  else if (command == "bad-maps")
    try_bad_maps();
  else if (command == "colors")
    try_colors();
  else if (command == "text" || command == "graphics")
    set_mode(command == "text" ? KD_TEXT : KD_GRAPHICS);
  else if (command == "own" && argc == 3)
    own_console(argv[2]);
  else if (command == "splash" && argc == 3)
    be_splash(argv[2]);
  else if (command == "master" && argc == 3)
    own_display(argv[2]);
  else if (command == "disturb" && argc == 3)
    disturb(argv[2]);
  else
    return 2;
  return 0;
}
