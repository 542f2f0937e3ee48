#pragma once

#include <gtest/gtest.h>

#include <string>
#include <vector>

namespace triptych::test {

std::string source_path(const std::string& relative);
std::string build_path(const std::string& relative);
/// One of our programs, as built.
std::string program(const std::string& name);

/// Whether $TRIPTYCH_CORPUS names a folder of real files, which are not ours to ship.
bool has_corpus();
std::string corpus_path(const std::string& relative);
/// The paths in one folder of the corpus that end in `suffix`, sorted. Throws if there are none.
std::vector<std::string> corpus_files(const std::string& folder, const std::string& suffix = "");

#define SKIP_WITHOUT_CORPUS()          \
  if (!::triptych::test::has_corpus()) \
  GTEST_SKIP() << "no corpus: run make test CORPUS=folder"

}  // namespace triptych::test
