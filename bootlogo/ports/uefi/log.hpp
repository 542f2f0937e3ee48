#pragma once

// The firmware's console draws on the screen, so the log goes elsewhere: to the serial port, and to
// the volatile variable TriptychLog, which Linux shows in efivarfs.

#include "firmware.hpp"

namespace triptych::uefi {

/// Finds the serial port that the firmware uses as a console. Any other may lead to a printer or a
/// vehicle's bus, and is left alone.
void open_log();

/// Logs "triptych-loader: LINE".
void log_line(std::string_view line);
/// Logs "triptych-loader: SUBJECT: CAUSE; ADVICE".
void log_problem(std::string_view subject, std::string_view cause, std::string_view advice);

/// Prints "triptych: STAGE" on the serial port.
void announce(std::string_view stage);

/// Gives up the picture for this text.
void show_on_screen(std::string_view text);

/// Gives up the picture, and shows the whole log until a key is pressed or half a minute passes.
void show_log_on_screen();

/// While this lives, what other programs print on the console goes to the log instead.
class ConsoleDiversion : Pinned {
 public:
  ConsoleDiversion();
  ~ConsoleDiversion();

 private:
  SIMPLE_TEXT_OUTPUT_INTERFACE* output_ = ST->ConOut;
  SIMPLE_TEXT_OUTPUT_INTERFACE* errors_ = ST->StdErr;
  SIMPLE_TEXT_OUTPUT_MODE mode_ = {};
  SIMPLE_TEXT_OUTPUT_INTERFACE stand_in_ = {};
};

}  // namespace triptych::uefi
