#include "setup/links.hpp"

#include "base/error.hpp"
#include "base/input.hpp"
#include "base/log.hpp"

namespace triptych::setup {
namespace {

struct Link {
  std::string reader, path, target;
};

std::vector<Link> all_links() {
  std::vector<Link> links;
  for (const std::string& line : lines_of(text_of(read_file(own_file("setup/links"))))) {
    if (const Strings words = words_of(line); words.size() == 3 && !line.starts_with('#'))
      links.push_back({words[0], words[1], words[2]});
  }
  return links;
}

bool has_reader(const System& system, std::string_view reader) {
  if (reader == "initramfs-tools") {
    // dracut brings a command of that name too.
    return system.has("/etc/initramfs-tools") && system.has("/usr/sbin/update-initramfs") &&
           (!system.program("mkinitramfs").empty() || !has_reader(system, "dracut"));
  }
  if (reader == "dracut")
    return system.has("/usr/lib/dracut/modules.d") && !system.program("dracut").empty();
  if (reader == "systemd")
    return system.has("/lib/systemd/systemd") || system.has("/usr/lib/systemd/systemd");
  if (reader == "kernel")
    return !initramfs_command(system).empty();
  // Debian's sysvinit has an rcS too, which runs /etc/rcS.d instead.
  return reader == "busybox" && system.has("/etc/init.d/rcS") && !system.has("/etc/rcS.d");
}

bool is_ours(const System& system, const Link& link) {
  return holds(system.link_target(link.path), "/share/triptych/");
}

/// Another system may have another version of Triptych, which lacks a target.
std::vector<Link> wanted_links(const System& system) {
  const std::string folder = system.prefix() + "/share/triptych/";
  std::vector<Link> links;
  for (Link& link : all_links()) {
    link.target.insert(0, folder);
    if (has_reader(system, link.reader) && system.has(link.target))
      links.push_back(link);
  }
  return links;
}

bool is_users(const System& system, const Link& link) {
  return !is_ours(system, link) &&
         (system.has(link.path) || !system.link_target(link.path).empty());
}

}  // namespace

Strings linked_readers(const System& system) {
  Strings readers;
  for (const Link& link : all_links()) {
    if (is_ours(system, link) && link.reader != "kernel" && !has(readers, link.reader))
      readers.push_back(link.reader);
  }
  return readers;
}

Strings missing_links(const System& system) {
  Strings paths;
  for (const Link& link : wanted_links(system)) {
    if (system.link_target(link.path) != link.target && !is_users(system, link))
      paths.push_back(link.path);
  }
  return paths;
}

void check_links(const System& system) {
  if (!has_reader(system, "systemd") && !has_reader(system, "busybox")) {
    throw Error(
        "{}: has neither systemd nor busybox's /etc/init.d/rcS, so nothing would end the splash",
        system.at("/"));
  }
  for (const Link& link : wanted_links(system))
    system.need_inside(link.path.substr(0, link.path.rfind('/')));
}

void make_links(Changes& changes) {
  for (const Link& link : wanted_links(changes.system())) {
    if (is_users(changes.system(), link))
      warn(changes.system().at(link.path) + ": is yours, and stays");
    else
      changes.link(link.path, link.target);
  }
}

void remove_links(Changes& changes) {
  for (const Link& link : all_links()) {
    if (is_ours(changes.system(), link))
      changes.remove(link.path);
  }
}

Strings initramfs_command(const System& system) {
  if (has_reader(system, "initramfs-tools"))
    return {"update-initramfs", "-u", "-k", "all"};
  if (!has_reader(system, "dracut"))
    return {};
  // Debian's wrapper also hands each new initramfs to the boot loader.
  if (!system.program("update-initramfs").empty())
    return {"update-initramfs", "-u", "-k", "all"};
  if (!system.program("dpkg-reconfigure").empty())
    return {"dpkg-reconfigure", "--frontend=noninteractive", "dracut"};
  return {"dracut", "--force", "--regenerate-all"};
}

}  // namespace triptych::setup
