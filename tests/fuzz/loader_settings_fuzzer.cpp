// libraries: loader_settings

#include <cstdlib>
#include <vector>

#include "fuzz/fuzz.hpp"
#include "uefi/settings.hpp"

namespace triptych::fuzz {

std::vector<Bytes> seeds() {
  constexpr std::string_view kFile =
      "kernel = /a/b\ninitrd =\nlogo = 'é.bmp' # mine\nlogo2 = x\nrotate = 90\nposition = m,-1\r\n"
      "background = #102030\nmode = charger\nresolution = 800x600\nhold_ms = 5\nannounce = on\n"
      "cmdline = fbcon=rotate:1 fblogo.pos=1,2 a=\"b c\" -- d\n";
  Bytes wide{0xff, 0xfe};
  for (const char byte : kFile)
    wide.insert(wide.end(), {static_cast<std::uint8_t>(byte), 0});
  return {Bytes(kFile.begin(), kFile.end()), wide};
}

}  // namespace triptych::fuzz

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace triptych::uefi;
  const Complain in_one_line = [](std::string_view line) {
    if (line.find_first_of("\r\n") != std::string_view::npos)
      std::abort();
  };
  const Settings settings =
      parse_settings({reinterpret_cast<const char*>(data), size}, in_one_line);
  const CommandLine line = kernel_command_line(settings, in_one_line);
  std::vector<std::uint16_t> units(line.view().size() + 1);
  to_utf16(line.view(), units.data());

  const bool is_sound = line.view().ends_with(settings.cmdline.view()) &&
                        without_splash(line).view().starts_with("nosplash") &&
                        !settings.kernel.view().empty() && settings.hold_ms <= kMaxHoldMs &&
                        settings.placement.rotation % 90 == 0 && settings.placement.rotation < 360;
  if (!is_sound)
    std::abort();
  return 0;
}
