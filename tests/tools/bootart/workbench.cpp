#include "workbench.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "base/input.hpp"
#include "base/output.hpp"

namespace triptych::test {

Outcome bootart(Words arguments, std::string_view input) {
  arguments.insert(arguments.begin(), program("bootart"));
  return run(arguments, input);
}

std::string quietly(const Words& arguments, std::string_view input) {
  Outcome outcome = bootart(arguments, input);
  if (outcome.status != 0 || !outcome.err.empty())
    throw Error("bootart {} exited with {}: {}", arguments[0], outcome.status, outcome.err);
  return std::move(outcome.out);
}

Outcome with_little_room(PastTheRoom effect, const Words& arguments) {
  Words command{
      "env",      effect == PastTheRoom::kFails ? "--ignore-signal=XFSZ" : "--default-signal=XFSZ",
      "prlimit",  fmt::format("--fsize={}", kRoom),
      "--core=0", program("bootart")};
  command.insert(command.end(), arguments.begin(), arguments.end());
  return run(command);
}

void put(const std::string& path, std::string_view contents) {
  std::filesystem::create_directories(std::filesystem::absolute(path).parent_path());
  write_file(path, bytes_of(contents));
}

void put(const std::string& path, const Bytes& contents) { put(path, text_of(contents)); }

std::string contents_of(const std::string& path) { return std::string(text_of(read_file(path))); }

Words names_in(const std::string& folder) {
  Words names;
  for (const auto& entry : std::filesystem::directory_iterator(folder))
    names.push_back(entry.path().filename());
  std::ranges::sort(names);
  return names;
}

Image emblem(Size size) {
  Image picture(size);
  const int radius = std::min(size.width, size.height) / 3;
  for (int y = 0; y < size.height; ++y) {
    for (int x = 0; x < size.width; ++x) {
      const int dx = x - size.width / 2;
      const int dy = y - size.height / 2;
      const Pixel gradient =
          0xff000060 | (x * 200 / size.width) << 16 | (y * 200 / size.height) << 8;
      picture.at(x, y) = dx * dx + dy * dy < radius * radius ? 0xffe0c020 : gradient;
    }
  }
  return picture;
}

Rect inked_area(const Image& picture, Pixel background) {
  Rect area;
  for (int y = 0; y < picture.height(); ++y)
    for (int x = 0; x < picture.width(); ++x)
      if (picture.at(x, y) != background)
        area = bounding_box(area, {x, y, 1, 1});
  return area;
}

Image previewed(const std::string& path, const Words& options) {
  Words arguments{"preview", path, "-o", "previewed.png"};
  arguments.insert(arguments.end(), options.begin(), options.end());
  quietly(arguments);
  return from_png(contents_of("previewed.png"));
}

nlohmann::json checked(Words arguments) {
  arguments.insert(arguments.begin(), {"check", "--json"});
  return nlohmann::json::parse(bootart(arguments).out);
}

Words faults_in(const nlohmann::json& report) {
  Words faults;
  for (const auto& file : report.at("files"))
    for (const auto& finding : file.at("findings"))
      if (const std::string severity = finding.at("severity"); severity != "note")
        faults.push_back(severity + ' ' + finding.at("code").get<std::string>());
  return faults;
}

}  // namespace triptych::test
