#pragma once

#include <gmock/gmock.h>

#include <filesystem>
#include <nlohmann/json.hpp>
#include <string>
#include <vector>

#include "base/temp_dir.hpp"
#include "other_programs.hpp"
#include "support/paths.hpp"
#include "support/pictures.hpp"
#include "support/run.hpp"

namespace triptych::test {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using Words = std::vector<std::string>;

inline constexpr Pixel kRed = 0xffff0000;
inline constexpr Pixel kGreen = 0xff00ff00;
inline constexpr Pixel kBlue = 0xff0000ff;
inline constexpr Pixel kWhite = 0xffffffff;

/// Runs each test in an empty folder, as a user at a shell would.
class Workbench : public testing::Test {
 protected:
  Workbench() { std::filesystem::current_path(folder_.path()); }
  ~Workbench() override { std::filesystem::current_path(before_); }

 private:
  std::filesystem::path before_ = std::filesystem::current_path();
  TempDir folder_;
};

Outcome bootart(Words arguments, std::string_view input = {});
/// Runs it, and throws unless it succeeds with no warning. Gives its standard output.
std::string quietly(const Words& arguments, std::string_view input = {});

inline constexpr int kRoom = 4096;
/// What a write does that takes a file past `kRoom` bytes: it fails as on a full disk, or kills.
enum class PastTheRoom { kFails, kKills };
Outcome with_little_room(PastTheRoom effect, const Words& arguments);

/// Writes a file, and any folder that it needs.
void put(const std::string& path, std::string_view contents);
void put(const std::string& path, const Bytes& contents);
std::string contents_of(const std::string& path);
/// The names in a folder, hidden ones too, sorted.
Words names_in(const std::string& folder);

/// A disc on a gradient, whose rows are alike as a real logo's are.
Image emblem(Size size);

/// The rectangle around every pixel that is not `background`.
Rect inked_area(const Image& picture, Pixel background = kOpaque);

/// The screen at one tick of an animation, or while it shows a still.
Image previewed(const std::string& path, const Words& options = {});

/// What `check --json` says.
nlohmann::json checked(Words arguments);
/// The codes of the errors and warnings in such a report, as "warning deflated".
Words faults_in(const nlohmann::json& report);

}  // namespace triptych::test
