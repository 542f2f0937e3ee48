#pragma once

#include <gtest/gtest.h>

#include <string>
#include <string_view>
#include <vector>

namespace triptych::test {

struct Outcome {
  int status = 0;
  std::string out;
  std::string err;
};

/// Runs a program to its end, with no shell.
Outcome run(const std::vector<std::string>& command, std::string_view input = {});

/// Runs a program that must succeed, and returns its standard output.
std::string output_of(const std::vector<std::string>& command, std::string_view input = {});

/// Whether it exited with `status` and exactly one line on standard error, which holds `cause`.
testing::AssertionResult refused(const Outcome& outcome, std::string_view cause, int status = 1);

}  // namespace triptych::test
