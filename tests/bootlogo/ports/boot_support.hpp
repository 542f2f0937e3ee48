#pragma once

// What the tests of both loaders do with a machine.

#include <string>
#include <vector>

#include "qemu/rig/camera.hpp"

namespace triptych::test {

/// Runs a script of qemu/, which must succeed. `variables` are NAME=VALUE.
void run_qemu_script(const std::string& script, const std::vector<std::string>& arguments,
                     const std::vector<std::string>& variables = {});

/// Films until the console holds `text` or the screen shows `picture`, and fails if it never does.
qemu::Film film_until(qemu::Machine& machine, const std::string& text);
qemu::Film film_until(qemu::Machine& machine, const Image& picture);

/// Waits likewise, but takes one picture only.
Image screen_after(qemu::Machine& machine, const std::string& text);

/// The console's lines that start with `prefix`.
std::vector<std::string> lines_starting(const qemu::Machine& machine, const std::string& prefix);

}  // namespace triptych::test
