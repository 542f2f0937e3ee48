#pragma once

#include <functional>
#include <string>

#include "base/command.hpp"

namespace triptych::rle565 {

/// `run_program`, taking Android's "-rle" for "--rle".
int run_filter(const std::string& name, const std::string& summary, int argc, char** argv,
               const std::function<void(Command&)>& define);

}  // namespace triptych::rle565
