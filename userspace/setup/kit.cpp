#include "setup/kit.hpp"

#include "base/error.hpp"
#include "base/input.hpp"
#include "base/log.hpp"
#include "base/temp_dir.hpp"
#include "setup/firmware.hpp"
#include "setup/programs.hpp"

namespace triptych::setup {
namespace {

constexpr const char* kNames[] = {"logo.bmp",
                                  "logo2.bmp",
                                  "kernel.bmp",
                                  "initlogo.rle",
                                  "bootanimation.zip",
                                  "bootanimation-dark.zip",
                                  "shutdownanimation.zip",
                                  "shutdownanimation-dark.zip"};
constexpr Size kUsualScreen{1920, 1080};

std::string inside(std::string_view folder, std::string_view name) {
  return fmt::format("{}/{}", folder, name);
}

/// The first error among what bootart has printed.
std::string first_error(const std::string& report) {
  for (const std::string& line : lines_of(report)) {
    if (const std::size_t at = line.find("error: "); at != line.npos)
      return line.substr(at + 7);
  }
  return lines_of(report).front();
}

std::string read_checked(const std::string& path) {
  std::string contents(text_of(read_file(path)));
  if (contents.empty())
    throw Error("{}: the file is empty", path);
  const Answer report = ask({"bootart", "check", "--", path});
  if (!report.is_success && !report.text.empty())
    throw Error("{}: {}; see 'bootart check'", path, first_error(report.text));
  return contents;
}

Kit read_kit(const std::string& folder) {
  Kit kit;
  for (const char* name : kNames) {
    if (std::filesystem::is_regular_file(inside(folder, name)))
      kit[name] = read_checked(inside(folder, name));
  }
  if (kit.empty())
    throw Error("{}: not a kit, as it has no logo.bmp, initlogo.rle or bootanimation.zip", folder);
  return kit;
}

Kit build_kit(const System& system, const KitSource& source) {
  if (!can_run("bootart"))
    throw Error("making a kit takes bootart; install triptych-tools, or name a kit's folder");
  const std::optional<Size> found = source.screen ? source.screen : screen_size(system);
  const Size screen = found.value_or(kUsualScreen);
  const std::string size = fmt::format("{}x{}", screen.width, screen.height);

  const TempDir scratch;
  Strings command{"bootart", "build", "-o", scratch / "kit", "--size", size, "--no-preview"};
  std::string picture = source.path;
  if (source.is_firmware_logo) {
    const FirmwareLogo logo = firmware_logo(system, screen);
    command.insert(command.end(), {"--logo-at", fmt::format("{},{}", logo.x, logo.y), "--motion",
                                   "spinner", "--true-color"});
    picture = logo.file;
  }
  if (!source.background.empty())
    command.push_back("--background=" + source.background);
  command.insert(command.end(), {"--", picture});

  const Answer built = ask(command);
  if (!built.is_success)
    throw Error("{}", trimmed(built.text));
  fmt::print("Made a kit for {}{}.\n", size, found ? "" : ", as no screen was found; see --size");
  for (const std::string& line : lines_of(built.text)) {
    if (holds(line, "warning: "))
      log_line(line);
  }
  Kit kit = read_kit(scratch / "kit");
  // 565 would shift the colours that the firmware has shown, and initlogo reads a BMP as well.
  if (source.is_firmware_logo)
    kit["initlogo.rle"] = kit.at("logo.bmp");
  return kit;
}

}  // namespace

Kit obtain_kit(const System& system, const KitSource& source) {
  system.need_inside(kKitFolder);
  if (source.is_firmware_logo)
    return build_kit(system, source);
  if (source.path.empty() && kit_files(system).empty())
    throw UsageError("name a kit, a picture or a zip; see 'triptych-setup --help'");
  const std::string path = source.path.empty() ? system.at(kKitFolder) : source.path;
  if (!std::filesystem::exists(path))
    throw Error("{}: no such folder or file", path);
  if (!std::filesystem::is_directory(path))
    return build_kit(system, source);
  if (source.screen || !source.background.empty())
    throw UsageError("--size and --background go with a picture or a zip, and a kit has its own");
  return read_kit(path);
}

Strings kit_files(const System& system) {
  Strings names;
  for (const char* name : kNames) {
    if (system.has(inside(kKitFolder, name)))
      names.emplace_back(name);
  }
  return names;
}

void install_kit(Changes& changes, const Kit& kit) {
  for (const auto& [name, contents] : kit)
    changes.write(inside(kKitFolder, name), contents);
  for (const char* name : kNames) {
    if (!kit.contains(name))
      changes.remove(inside(kKitFolder, name));
  }
}

}  // namespace triptych::setup
