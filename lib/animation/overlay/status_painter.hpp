#pragma once

#include <string>
#include <vector>

#include "animation/overlay/plate.hpp"
#include "animation/overlay/status.hpp"

namespace triptych {

/// Draws the bar, the message and the prompt for one screen. All sizes follow its shorter side.
class StatusPainter {
 public:
  /// `font` is null for the built-in one.
  StatusPainter(Size screen, Rgb background, const MessageFont* font);

  Sprite bar(int percent, double lag) const;
  Sprite message(std::string_view text) const;
  Sprite prompt(const Prompt& prompt) const;
  /// A clock or a percentage, with no margin around its ink.
  Image figures(std::string_view text) const;

 private:
  struct Paragraph {
    std::vector<Image> lines;
    Size size;
  };

  Paragraph set(std::string_view text, std::size_t most_lines) const;
  void paste_centered(Plate& plate, const Paragraph& paragraph, int top) const;
  int paint_caps_lock(Plate& plate, const Rect& room) const;
  void paint_answer(Plate& plate, const Prompt& prompt, const Rect& room) const;
  /// `share` / 255 of the way from the background to the ink.
  Pixel tint(int share) const;

  Size screen_;
  Rgb background_;
  Rgb ink_;
  const MessageFont& font_;
  int em_;
  Rect bar_area_;
  int text_top_;
};

}  // namespace triptych
