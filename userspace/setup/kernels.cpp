#include "setup/kernels.hpp"

#include <fmt/core.h>

#include "setup/firmware.hpp"
#include "setup/programs.hpp"

namespace triptych::setup {
namespace {

std::string first_present(const System& system, const Strings& paths) {
  for (const std::string& path : paths) {
    if (system.has(path))
      return path;
  }
  return {};
}

Strings words_for(const std::string& config) {
  // With no configuration to go by, take it for one of Debian's.
  if (config.empty())
    return {"video=efifb:off"};
  const auto is_built_in = [&](const char* option) {
    return holds(config, fmt::format("\nCONFIG_{}=y\n", option));
  };
  if (is_built_in("FRAMEBUFFER_CONSOLE_DEFERRED_TAKEOVER"))
    return {};

  Strings words, drivers;
  if (is_built_in("FB_EFI"))
    words.emplace_back("video=efifb:off");
  if (is_built_in("FB_SIMPLE") && (is_built_in("OF") || is_built_in("SYSFB_SIMPLEFB")))
    words.emplace_back("video=simplefb:off");
  if (is_built_in("DRM_SIMPLEDRM"))
    drivers.emplace_back("simpledrm_platform_driver_init");
  if (is_built_in("DRM_EFIDRM"))
    drivers.emplace_back("efidrm_platform_driver_init");
  if (!drivers.empty())
    words.push_back("initcall_blacklist=" + join(drivers, ","));
  return words;
}

bool are_modules_refused(const System& system) {
  return needs_signatures(system) && !system.has("/sys/module/splashfb") &&
         !(system.is_here() &&
           holds(ask({"mokutil", "--test-key", "/var/lib/dkms/mok.pub"}).text, "already enrolled"));
}

std::string module_problem(const System& system, const std::string& release) {
  if (holds(system.read("/lib/modules/" + release + "/modules.alias"), "triptych-placeholder"))
    return fmt::format("the modules did not compile for {}; see DKMS's make.log", release);
  if (!has_modules(system, release))
    return fmt::format("{} has no modules of ours; install its headers and triptych-dkms", release);
  if (are_modules_refused(system))
    return "Secure Boot refuses the modules; run 'mokutil --import /var/lib/dkms/mok.pub'";
  return {};
}

std::string obstacle_in(const System& system, const Kernel& kernel, bool will_rebuild) {
  if (!kernel.module_problem.empty())
    return kernel.module_problem;
  if (kernel.initramfs.empty())
    return fmt::format("{} has no initramfs to load the modules early", kernel.release);
  if (will_rebuild)
    return {};
  const std::string listing = initramfs_listing(system, kernel);
  if (!holds(listing, "/splashfb.ko") || !holds(listing, "triptych/splash"))
    return fmt::format("{} does not hold the splash yet", kernel.initramfs);
  return {};
}

}  // namespace

bool has_modules(const System& system, const std::string& release) {
  return holds(system.read("/lib/modules/" + release + "/modules.dep"), "/splashfb.ko");
}

std::vector<Kernel> installed_kernels(const System& system) {
  std::vector<Kernel> kernels;
  for (const std::string& release : system.list("/lib/modules")) {
    const std::string own = "/lib/modules/" + release;
    // A removed kernel may leave its folder behind.
    if (first_present(system,
                      {"/boot/vmlinuz-" + release, "/boot/vmlinux-" + release, own + "/vmlinuz"})
            .empty())
      continue;
    const std::string config =
        first_present(system, {"/boot/config-" + release, own + "/config", own + "/build/.config"});
    kernels.push_back({release, words_for(config.empty() ? "" : system.read(config)),
                       module_problem(system, release),
                       first_present(system, {"/boot/initrd.img-" + release,
                                              "/boot/initramfs-" + release + ".img",
                                              "/boot/initrd-" + release})});
  }
  return kernels;
}

std::string initramfs_listing(const System& system, const Kernel& kernel) {
  for (const char* lister : {"lsinitramfs", "lsinitrd"}) {
    if (Answer answer = ask({lister, system.at(kernel.initramfs)}); answer.is_success)
      return std::move(answer.text);
  }
  return {};
}

bool hides_console(std::string_view word) {
  return word == "video=efifb:off" || word == "video=simplefb:off" ||
         (word.starts_with("initcall_blacklist=") && word.ends_with("drm_platform_driver_init"));
}

Words safe_words(const System& system, bool will_rebuild) {
  Words safe{{"quiet"}};
  for (const Kernel& kernel : installed_kernels(system)) {
    if (kernel.words.empty())
      continue;
    if (std::string obstacle = obstacle_in(system, kernel, will_rebuild); !obstacle.empty())
      return {{"quiet"}, std::move(obstacle)};
    for (const std::string& word : kernel.words) {
      if (!has(safe.words, word))
        safe.words.push_back(word);
    }
  }
  return safe;
}

}  // namespace triptych::setup
