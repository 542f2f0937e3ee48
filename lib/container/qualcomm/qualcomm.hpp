#pragma once

#include "container/partition.hpp"

namespace triptych::container {

/// Opens a file for which `first_splash_picture` finds a picture.
std::unique_ptr<Partition> open_qualcomm(ByteView file, std::string_view name);

}  // namespace triptych::container
