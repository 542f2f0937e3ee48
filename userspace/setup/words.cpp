#include "setup/words.hpp"

#include <strings.h>

#include <algorithm>
#include <map>

#include "setup/grub.hpp"

namespace triptych::setup {
namespace {

/// Each line is a file, a tab, and the words that we added to it.
constexpr const char* kRecord = "/var/lib/triptych/words";

struct Store {
  std::string file;
  /// What starts each command line in it. Without one, its first line is the command line.
  std::string keyword;
};

std::string value_of(const std::string& entry, std::string_view key) {
  for (const std::string& line : lines_of(entry)) {
    if (const Strings words = words_of(line); words.size() > 1 && words[0] == key)
      return words[1];
  }
  return {};
}

/// Other systems keep their entries in the same folder.
bool is_own_entry(const System& system, const std::string& entry) {
  if (const std::string machine = value_of(entry, "machine-id"); !machine.empty())
    return machine == trimmed(system.read("/etc/machine-id"));
  const std::string version = value_of(entry, "version"), kernel = value_of(entry, "linux");
  return (!version.empty() && system.has("/lib/modules/" + version)) ||
         (!kernel.empty() && system.has("/boot/" + kernel.substr(kernel.rfind('/') + 1)));
}

std::vector<Store> find_stores(const System& system) {
  std::vector<Store> stores{{"/etc/kernel/cmdline"},
                            {"/boot/firmware/cmdline.txt"},
                            {"/boot/extlinux/extlinux.conf", "append"}};
  // Newer Pi systems leave only a notice at the old place.
  if (!system.has(stores[1].file))
    stores[1].file = "/boot/cmdline.txt";
  for (const std::string folder : {"/boot", "/efi", "/boot/efi"}) {
    for (const std::string& name : system.list(folder + "/loader/entries")) {
      const std::string file = std::string(folder).append("/loader/entries/").append(name);
      if (name.ends_with(".conf") && is_own_entry(system, system.read(file)))
        stores.push_back({file, "options"});
    }
  }
  std::erase_if(stores, [&](const Store& store) { return !system.has(store.file); });
  return stores;
}

/// An entry that is there for repairs keeps its console.
std::vector<std::string*> command_lines(const Store& store, Strings& lines) {
  std::vector<std::string*> found;
  for (std::string& line : lines) {
    const Strings words = words_of(line);
    if (words.empty() || words[0].starts_with('#'))
      continue;
    if (store.keyword.empty())
      return {&line};
    const bool is_for_repairs = std::ranges::any_of(words, [](const std::string& word) {
      return has({"single", "rescue", "emergency", "recovery", "nosplash"}, word) ||
             word.starts_with("systemd.unit=");
    });
    if (::strcasecmp(words[0].c_str(), store.keyword.c_str()) == 0 && !is_for_repairs)
      found.push_back(&line);
  }
  return found;
}

using Added = std::map<std::string, Strings>;

Added read_record(const System& system) {
  Added added;
  for (const std::string& line : lines_of(system.read(kRecord))) {
    if (const std::size_t tab = line.rfind('\t'); tab != line.npos)
      added[line.substr(0, tab)] = words_of(line.substr(tab));
  }
  return added;
}

/// A new kernel's entry is made from an older one's command line, and so has our words too.
Strings added_to(const Added& added, const std::string& file) {
  if (const auto found = added.find(file); found != added.end())
    return found->second;
  Strings all;
  for (const auto& [other, words] : added)
    all.insert(all.end(), words.begin(), words.end());
  return all;
}

/// Returns the words that are now ours in it.
Strings edit(Changes& changes, const Store& store, const Strings& before, const Strings& wanted) {
  Strings lines = lines_of(changes.system().read(store.file));
  const std::vector<std::string*> targets = command_lines(store, lines);
  Strings ours;
  for (const std::string& word : wanted) {
    if (!targets.empty() && (has(before, word) || !has(words_of(*targets.front()), word)))
      ours.push_back(word);
  }
  for (std::string* const line : targets) {
    for (const std::string& word : before)
      *line = has(ours, word) ? *line : without_word(*line, word);
    for (const std::string& word : ours)
      *line = with_word(*line, word);
  }
  changes.write(store.file, join_lines(lines), join(ours));
  return ours;
}

}  // namespace

std::vector<StoredLine> stored_lines(const System& system) {
  std::vector<Store> stores = find_stores(system);
  if (const std::string menu = grub_menu(system); !menu.empty())
    stores.push_back({menu, "linux"});
  std::vector<StoredLine> found;
  for (const Store& store : stores) {
    Strings lines = lines_of(system.read(store.file));
    const std::vector<std::string*> targets = command_lines(store, lines);
    if (!targets.empty())
      found.push_back({store.file, words_of(*targets.front())});
  }
  return found;
}

bool are_words_managed(const System& system) {
  return system.has(kRecord) || has_grub_settings(system);
}

void set_words(Changes& changes, const Strings& words) {
  const Added before = read_record(changes.system());
  std::string record;
  for (const Store& store : find_stores(changes.system())) {
    const Strings ours = edit(changes, store, added_to(before, store.file), words);
    record.append(store.file).append("\t").append(join(ours)).append("\n");
  }
  if (words.empty() || record.empty())
    changes.remove(kRecord);
  else
    changes.write(kRecord, record);
}

}  // namespace triptych::setup
