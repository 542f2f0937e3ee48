#include "display/watch/readers.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <linux/major.h>
#include <poll.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <sys/sysmacros.h>

#include <algorithm>
#include <array>
#include <climits>
#include <cstdlib>

#include "system/folder.hpp"

namespace triptych {
namespace {

enum class Wait { kOnFirstArgument, kOnSecondArgument, kPoll, kSelect, kEpoll };

// Each architecture has only some of these.
constexpr std::pair<long, Wait> kWaitingCalls[] = {
    {SYS_read, Wait::kOnFirstArgument},
    {SYS_readv, Wait::kOnFirstArgument},
    {SYS_splice, Wait::kOnFirstArgument},
    {SYS_epoll_pwait, Wait::kEpoll},
#ifdef SYS_sendfile
    {SYS_sendfile, Wait::kOnSecondArgument},
#endif
#ifdef SYS_ppoll
    {SYS_ppoll, Wait::kPoll},
    {SYS_pselect6, Wait::kSelect},
#endif
#ifdef SYS_poll
    {SYS_poll, Wait::kPoll},
    {SYS_epoll_wait, Wait::kEpoll},
#endif
#if defined(SYS__newselect)
    {SYS__newselect, Wait::kSelect},
#elif defined(SYS_select)
    {SYS_select, Wait::kSelect},
#endif
#ifdef SYS_ppoll_time64
    {SYS_ppoll_time64, Wait::kPoll},
    {SYS_pselect6_time64, Wait::kSelect},
#endif
#ifdef SYS_epoll_pwait2
    {SYS_epoll_pwait2, Wait::kEpoll},
#endif
};

std::vector<std::string> split_at(char separator, std::string_view text) {
  std::vector<std::string> words;
  while (!text.empty()) {
    const std::size_t end = std::min(text.find(separator), text.size());
    if (end > 0)
      words.emplace_back(text.substr(0, end));
    text.remove_prefix(std::min(end + 1, text.size()));
  }
  return words;
}

std::uint64_t number_in(const std::string& word, int base = 0) {
  return std::strtoull(word.c_str(), nullptr, base);
}

std::vector<std::string> active_consoles() {
  return split_at(' ', sys_folder().read("class/tty/console/active").value_or("tty0"));
}

bool is_virtual_terminal(const std::string& name) {
  return name.starts_with("tty") && name.find_first_not_of("0123456789", 3) == name.npos;
}

dev_t device_at(const Folder& folder, const std::string& name) {
  struct stat file {};
  // A descriptor of a file on a dead network mount must not stop us, so the link's text goes first.
  std::array<char, 64> target{};
  if (::readlinkat(folder.fd(), name.c_str(), target.data(), target.size() - 1) > 0 &&
      std::string_view(target.data()).find("/dev/") == std::string_view::npos &&
      std::string_view(target.data()).find("/tty") == std::string_view::npos &&
      !std::string_view(target.data()).starts_with("/console"))
    return 0;
  return ::fstatat(folder.fd(), name.c_str(), &file, 0) == 0 && S_ISCHR(file.st_mode) ? file.st_rdev
                                                                                      : 0;
}

/// Zero for what cannot be read.
template <typename Element, std::size_t kCount>
std::array<Element, kCount> memory_of(const std::string& task, std::uint64_t address,
                                      std::uint64_t count) {
  std::array<Element, kCount> copy{};
  const UniqueFd memory = proc_folder().open(task + "/mem", O_RDONLY);
  [[maybe_unused]] const ssize_t length =
      ::pread(memory.get(), copy.data(), std::min<std::uint64_t>(count, kCount) * sizeof(Element),
              static_cast<off_t>(address));
  return copy;
}

std::vector<int> polled(const std::string& task, std::uint64_t address, std::uint64_t count) {
  std::vector<int> descriptors;
  for (const pollfd& one : memory_of<pollfd, 64>(task, address, count)) {
    if ((one.events & POLLIN) != 0)
      descriptors.push_back(one.fd);
  }
  return descriptors;
}

std::vector<int> selected(const std::string& task, std::uint64_t count, std::uint64_t address) {
  constexpr unsigned kBits = sizeof(long) * CHAR_BIT;
  const auto set = memory_of<unsigned long, 16>(task, address, (count + kBits - 1) / kBits);
  std::vector<int> descriptors;
  for (unsigned fd = 0; fd < std::min<std::uint64_t>(count, set.size() * kBits); ++fd) {
    if ((set[fd / kBits] >> fd % kBits & 1) != 0)
      descriptors.push_back(static_cast<int>(fd));
  }
  return descriptors;
}

std::vector<int> epolled(const std::string& task, int epoll) {
  std::vector<int> descriptors;
  const auto list = proc_folder().read(fmt::format("{}/fdinfo/{}", task, epoll));
  for (const std::string& line : split_at('\n', list.value_or(""))) {
    const std::vector<std::string> words = split_at(' ', line);  // tfd: 5 events: 19 ...
    if (words.size() > 3 && words[0] == "tfd:" && (number_in(words[3], 16) & POLLIN) != 0)
      descriptors.push_back(static_cast<int>(number_in(words[1])));
  }
  return descriptors;
}

/// The descriptors from which a sleeping thread wants input.
std::vector<int> awaited_by(const std::string& task) {
  const auto words = split_at(' ', proc_folder().read(task + "/syscall").value_or(""));
  if (words.size() < 3)
    return {};
  const auto* const call = std::ranges::find(kWaitingCalls, static_cast<long>(number_in(words[0])),
                                             &std::pair<long, Wait>::first);
  if (call == std::end(kWaitingCalls))
    return {};
  const std::uint64_t first = number_in(words[1]);
  const std::uint64_t second = number_in(words[2]);
  switch (call->second) {
    case Wait::kOnFirstArgument:
      return {static_cast<int>(first)};
    case Wait::kOnSecondArgument:
      return {static_cast<int>(second)};
    case Wait::kPoll:
      return polled(task, first, second);
    case Wait::kSelect:
      return selected(task, first, second);
    case Wait::kEpoll:
      return epolled(task, static_cast<int>(first));
  }
  return {};
}

dev_t controlling_terminal(const std::string& task) {
  const std::string status = proc_folder().read(task + "/stat").value_or("");
  const auto fields = split_at(' ', status.substr(status.rfind(')') + 1));
  return fields.size() > 4 ? number_in(fields[4]) : 0;
}

std::vector<dev_t> devices_of(const std::string& name) {
  std::vector<dev_t> devices{device_at(dev_folder(), name)};
  const bool is_in_front = is_virtual_terminal(name) &&
                           sys_folder().read("class/tty/tty0/active").value_or(name) == name;
  if (is_in_front)
    devices.push_back(makedev(TTY_MAJOR, 0));
  const std::vector<std::string> consoles = active_consoles();
  if (!consoles.empty() && (consoles.back() == name || (is_in_front && consoles.back() == "tty0")))
    devices.push_back(makedev(TTYAUX_MAJOR, 1));
  return devices;
}

bool waits_on(const std::string& task, const std::vector<dev_t>& devices) {
  return std::ranges::any_of(awaited_by(task), [&](int fd) {
    dev_t device = device_at(proc_folder(), fmt::format("{}/fd/{}", task, fd));
    if (device == makedev(TTYAUX_MAJOR, 0))
      device = controlling_terminal(task);
    return device != 0 && std::ranges::count(devices, device) != 0;
  });
}

}  // namespace

std::optional<pid_t> find_reader(const std::string& name) {
  const std::vector<dev_t> devices = devices_of(name);
  for (const pid_t process : proc_folder().numbered(".", "")) {
    // The kernel's own threads, which are most of the list, have no program.
    if (process == ::getpid() || !proc_folder().has(fmt::format("{}/exe", process)))
      continue;
    for (const int thread : proc_folder().numbered(fmt::format("{}/task", process), "")) {
      if (waits_on(fmt::format("{}/task/{}", process, thread), devices))
        return process;
    }
  }
  return std::nullopt;
}

bool is_interactive_shell(pid_t process) {
  const auto words =
      split_at('\0', proc_folder().read(fmt::format("{}/cmdline", process)).value_or(""));
  return !words.empty() && words.front().ends_with("sh") &&
         std::all_of(words.begin() + 1, words.end(),
                     [](const auto& word) { return word[0] == '-'; });
}

std::vector<std::string> serial_consoles() {
  std::vector<std::string> names = active_consoles();
  std::erase_if(names, is_virtual_terminal);
  return names;
}

}  // namespace triptych
