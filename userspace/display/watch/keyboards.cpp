#include "display/watch/keyboards.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <linux/input.h>
#include <sys/ioctl.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <climits>

#include "system/folder.hpp"

namespace triptych {
namespace {

// Asked of sysfs, because closing an event device takes tens of milliseconds.
bool has_escape_key(int number) {
  const auto keys =
      sys_folder().read(fmt::format("class/input/event{}/device/capabilities/key", number));
  static_assert(KEY_ESC == 1);
  return keys && keys->find_last_of("2367abef") == keys->size() - 1;
}

/// Has the kernel keep all other keys from us, since they may spell a password.
bool hear_only_two_keys(int device) {
  constexpr int kBits = sizeof(long) * CHAR_BIT;
  std::array<unsigned long, KEY_CAPSLOCK / kBits + 1> keys{};
  for (const int key : {KEY_ESC, KEY_CAPSLOCK})
    keys[key / kBits] |= 1UL << key % kBits;
  const input_mask wanted{EV_KEY, sizeof keys, reinterpret_cast<std::uintptr_t>(keys.data())};
  const input_mask no_scan_codes{EV_MSC, 0, 0};
  return ::ioctl(device, EVIOCSMASK, &wanted) == 0 &&
         ::ioctl(device, EVIOCSMASK, &no_scan_codes) == 0;
}

}  // namespace

void Keyboards::scan() {
  const std::vector<int> numbers = dev_folder().numbered("input", "event");
  std::erase_if(devices_,
                [&](const auto& one) { return std::ranges::count(numbers, one.first) == 0; });
  for (const int number : numbers) {
    if (const auto [entry, is_new] = devices_.try_emplace(number);
        is_new && has_escape_key(number)) {
      UniqueFd device =
          dev_folder().open(fmt::format("input/event{}", number), O_RDONLY | O_NONBLOCK);
      if (device && hear_only_two_keys(device.get()))
        entry->second = std::move(device);
    }
  }
}

void Keyboards::watch(Waiter& waiter) const {
  for (const auto& [number, device] : devices_)
    waiter.watch(device.get());
}

std::vector<Keyboards::Press> Keyboards::take(const Waiter& waiter) {
  std::vector<Press> presses;
  for (auto entry = devices_.begin(); entry != devices_.end();) {
    const int device = entry->second.get();
    if (!waiter.is_ready(device)) {
      ++entry;
      continue;
    }
    for (input_event event{}; ::read(device, &event, sizeof event) > 0;) {
      if (event.type == EV_KEY && event.value != 0)
        presses.push_back({event.code, event.value == 2});
    }
    entry = errno == EAGAIN ? std::next(entry) : devices_.erase(entry);
  }
  return presses;
}

}  // namespace triptych
