#pragma once

#include <optional>
#include <string>

#include "qemu/bootfilm/kit_pictures.hpp"

namespace triptych::qemu {

struct FilmRequest {
  std::string command_file;
  std::string kit;
  std::string gif = "boot.gif";
  std::optional<Size> gif_size;
  std::string log;
  Screen screen;  ///< its size is taken from the film
  JudgeOptions judging;
  int timeout_seconds = 600;
  bool in_window = false;
  bool is_strict = false;
};

/// Boots, films, judges, writes the outputs and prints the timeline. Throws if the boot failed.
void film_boot(const FilmRequest& request);

}  // namespace triptych::qemu
