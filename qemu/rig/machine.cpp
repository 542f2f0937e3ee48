#include "qemu/rig/machine.hpp"

#include <sys/mman.h>

#include <nlohmann/json.hpp>
#include <sstream>

#include "base/error.hpp"
#include "base/input.hpp"

namespace triptych::qemu {
namespace {

constexpr std::chrono::seconds kQmpLimit(120);

void decode_screendump(ByteView ppm, Image& picture) {
  std::istringstream header(std::string(text_of(ppm).substr(0, 32)));
  std::string magic;
  Size size;
  int white = 0;
  header >> magic >> size.width >> size.height >> white;
  const auto start = static_cast<std::size_t>(header.tellg()) + 1;
  if (!header || magic != "P6" || size.height <= 0 || ppm.size() < start + size.area() * 3)
    throw Error("QEMU's screendump is not a PPM picture");
  // QEMU 7.2 pads each row to four bytes, which PPM does not allow.
  const std::size_t pitch = (ppm.size() - start) / size.height;
  picture.reshape(size);
  for (int y = 0; y < size.height; ++y) {
    const std::uint8_t* rgb = &ppm[start + y * pitch];
    for (Pixel& pixel : picture.row(y)) {
      pixel = kOpaque | rgb[0] << 16 | rgb[1] << 8 | rgb[2];
      rgb += 3;
    }
  }
}

}  // namespace

std::vector<std::string> read_command(const std::string& path) {
  std::istringstream lines(std::string(text_of(read_file(path))));
  std::vector<std::string> words;
  for (std::string word; std::getline(lines, word);) {
    if (word.ends_with('\r'))
      word.pop_back();
    if (!word.empty())
      words.push_back(word);
  }
  if (words.empty())
    throw Error("{}: holds no command; run make image", path);
  return words;
}

std::string option_value(const std::string& text) {
  std::string value;
  for (const char character : text)
    value.append(character == ',' ? 2 : 1, character);
  return value;
}

Machine::Machine(std::vector<std::string> command, bool in_window)
    : dump_(::memfd_create("screendump", 0)) {
  if (!dump_)
    throw errno_error("screendump", "create");
  command.insert(command.begin() + 1,
                 {"-S", "-no-shutdown", "-chardev", monitor_.chardev(), "-mon",
                  "chardev=monitor,mode=control", "-serial", "file:" + folder_ / "console"});
  if (!in_window)
    command.insert(command.end(), {"-display", "none"});
  process_.emplace(command);
  monitor_.close_far_end();
  monitor_.read_until("\n", kQmpLimit);
  qmp("qmp_capabilities");
  qmp("cont");
}

std::string Machine::qmp(const std::string& command, const std::string& arguments) {
  const std::lock_guard lock(mutex_);
  const nlohmann::json request{{"execute", command},
                               {"arguments", nlohmann::json::parse(arguments)}};
  monitor_.send(request.dump() + '\n');
  while (true) {
    const auto message = nlohmann::json::parse(monitor_.read_until("\n", kQmpLimit));
    if (message.contains("error"))
      throw Error("QEMU refused {}: {}", command, message["error"].value("desc", ""));
    if (message.contains("return"))
      return message["return"].dump();
  }
}

bool Machine::is_running() {
  return nlohmann::json::parse(qmp("query-status")).value("status", "") != "shutdown";
}

void Machine::screenshot(Image& picture, const std::string& device, int head) {
  nlohmann::json arguments{{"filename", fmt::format("/proc/self/fd/{}", dump_.get())}};
  if (!device.empty())
    arguments.update({{"device", device}, {"head", head}});
  const std::lock_guard lock(mutex_);
  qmp("screendump", arguments.dump());
  dump_bytes_.resize(static_cast<std::size_t>(::lseek(dump_.get(), 0, SEEK_END)));
  ::lseek(dump_.get(), 0, SEEK_SET);
  read_up_to(dump_.get(), dump_bytes_, "screendump");
  decode_screendump(dump_bytes_, picture);
}

std::string Machine::console_log() const {
  std::string log(text_of(read_file(folder_ / "console")));
  std::erase(log, '\r');
  return log;
}

}  // namespace triptych::qemu
