#include "display/displays.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "system/folder.hpp"

namespace triptych {
namespace {

const auto has_gone = [](const auto& device) { return !device->is_current(); };

}  // namespace

Backend parse_backend(std::string_view text) {
  if (text == "auto")
    return Backend::kAuto;
  if (text == "drm")
    return Backend::kDrm;
  if (text == "fbdev")
    return Backend::kFbdev;
  throw UsageError("'{}' is not a kind of display; use auto, drm or fbdev", text);
}

std::vector<Screen*> Displays::screens() const {
  std::vector<Screen*> all;
  for (const auto& card : cards_) {
    for (const auto& output : card->outputs())
      all.push_back(output.get());
  }
  for (const auto& framebuffer : framebuffers_)
    all.push_back(framebuffer.get());
  return all;
}

std::string Displays::obstacle() const {
  if (!obstacle_.empty())
    return obstacle_;
  if (backend_ == Backend::kFbdev)
    return "/dev/fb0: no framebuffer; load the display driver first";
  if (!cards_.empty())
    return fmt::format("/dev/dri/card{}: no monitor; connect one", cards_.front()->number());
  return backend_ == Backend::kDrm
             ? "/dev/dri: no card; load the display driver first, or use --display fbdev"
             : "/dev/dri, /dev/fb0: no display; load its driver first, or use --screen WxH";
}

bool Displays::are_current() const {
  return std::none_of(cards_.begin(), cards_.end(), has_gone) &&
         std::none_of(framebuffers_.begin(), framebuffers_.end(), has_gone);
}

bool Displays::scan(Probe probe) {
  obstacle_.clear();
  bool has_changed = std::erase_if(cards_, has_gone) + std::erase_if(framebuffers_, has_gone) != 0;
  if (backend_ != Backend::kFbdev)
    has_changed |= scan_cards(probe);
  if (backend_ != Backend::kDrm)
    has_changed |= scan_framebuffers();
  return has_changed;
}

bool Displays::scan_cards(Probe probe) {
  bool has_changed = false;
  for (const int number : dev_folder().numbered("dri", "card")) {
    try {
      auto card = std::find_if(cards_.begin(), cards_.end(),
                               [number](const auto& open) { return open->number() == number; });
      if (card == cards_.end())
        card = cards_.insert(card, std::make_unique<DrmCard>(number));
      has_changed |= (*card)->find_outputs(probe);
    } catch (const Error& error) {
      obstacle_ = error.what();
    }
  }
  return has_changed;
}

bool Displays::scan_framebuffers() {
  bool has_changed = false;
  for (const FbdevNode& node : list_framebuffers()) {
    const auto is_this_one = [path = dev_folder().path_of(node.name)](const auto& open) {
      return open->path() == path;
    };
    if (belongs_to_a_card(node)) {
      has_changed |= std::erase_if(framebuffers_, is_this_one) != 0;
    } else if (std::none_of(framebuffers_.begin(), framebuffers_.end(), is_this_one)) {
      try {
        framebuffers_.push_back(
            std::make_unique<FbdevScreen>(node, FbdevScreen::Buffering::kFlipWherePossible));
        has_changed = true;
      } catch (const Error& error) {
        obstacle_ = error.what();
      }
    }
  }
  return has_changed;
}

bool Displays::belongs_to_a_card(const FbdevNode& node) const {
  return std::any_of(cards_.begin(), cards_.end(),
                     [&node](const auto& card) { return is_emulated_by(node, card->number()); });
}

void Displays::step_aside() {
  for (const auto& card : cards_)
    card->drop_master();
}

void Displays::hand_over() {
  for (const auto& framebuffer : framebuffers_)
    framebuffer->hand_over();
  for (const auto& card : cards_)
    card->hand_over();
}

void Displays::close() {
  cards_.clear();
  framebuffers_.clear();
}

}  // namespace triptych
