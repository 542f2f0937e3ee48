#pragma once

#include <string>
#include <vector>

#include "qemu/rig/film.hpp"

namespace triptych::bench {

struct NamedFilm {
  std::string name;
  qemu::Film film;
};

/// One GIF of them all, each over a caption that names the stage that it has reached.
void write_side_by_side(const std::string& path, const std::vector<NamedFilm>& films);

}  // namespace triptych::bench
