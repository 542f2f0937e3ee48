#include "system/folder.hpp"

#include <dirent.h>
#include <fcntl.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <memory>

namespace triptych {

Folder::Folder(std::string path)
    : path_(std::move(path)), fd_(::open(path_.c_str(), O_PATH | O_DIRECTORY | O_CLOEXEC)) {}

std::string Folder::path_of(std::string_view name) const { return path_ + '/' + std::string(name); }

UniqueFd Folder::open(const std::string& name, int flags) const {
  return UniqueFd(::openat(fd(), name.c_str(), flags | O_CLOEXEC | O_NOCTTY, 0600));
}

bool Folder::has(const std::string& name) const {
  return ::faccessat(fd(), name.c_str(), F_OK, 0) == 0;
}

std::optional<std::string> Folder::read(const std::string& name) const {
  const UniqueFd file = open(name, O_RDONLY | O_NONBLOCK);
  std::array<char, 8192> buffer;
  const ssize_t count = file ? ::read(file.get(), buffer.data(), buffer.size()) : -1;
  if (count < 0)
    return std::nullopt;
  std::string text(buffer.data(), count);
  if (text.ends_with('\n'))
    text.pop_back();
  return text;
}

bool Folder::write(const std::string& name, std::string_view text) const {
  const UniqueFd file = open(name, O_WRONLY);
  return file && ::write(file.get(), text.data(), text.size()) == std::ssize(text);
}

void Folder::remove(const std::string& name) const { ::unlinkat(fd(), name.c_str(), 0); }

std::vector<std::string> Folder::names(const std::string& subfolder,
                                       std::string_view prefix) const {
  std::vector<std::string> found;
  const int folder = ::openat(fd(), subfolder.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
  if (folder < 0)
    return found;
  const std::unique_ptr<DIR, int (*)(DIR*)> listing(::fdopendir(folder), ::closedir);
  if (!listing) {
    ::close(folder);
    return found;
  }
  while (const dirent* const entry = ::readdir(listing.get())) {
    if (std::string_view(entry->d_name).starts_with(prefix))
      found.emplace_back(entry->d_name);
  }
  return found;
}

std::vector<int> Folder::numbered(const std::string& subfolder, std::string_view prefix) const {
  std::vector<int> numbers;
  for (const std::string_view name : names(subfolder, prefix)) {
    int number = 0;
    const auto [stop, error] = std::from_chars(name.begin() + prefix.size(), name.end(), number);
    if (error == std::errc{} && stop == name.end())
      numbers.push_back(number);
  }
  std::sort(numbers.begin(), numbers.end());
  return numbers;
}

const Folder& dev_folder() {
  static const Folder folder("/dev");
  return folder;
}

const Folder& sys_folder() {
  static const Folder folder("/sys");
  return folder;
}

const Folder& proc_folder() {
  static const Folder folder("/proc");
  return folder;
}

}  // namespace triptych
