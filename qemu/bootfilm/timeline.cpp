#include "qemu/bootfilm/timeline.hpp"

#include <fmt/core.h>

#include <map>

namespace triptych::qemu {
namespace {

std::string row(const std::string& time, const std::string& what, const std::string& remark) {
  const std::string line = fmt::format("{:>9}  {:<10} {}", time, what, remark);
  return line.substr(0, line.find_last_not_of(' ') + 1) + '\n';
}

std::string counted(int count, const std::string& noun) {
  return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

std::string remark_on(const Appearance& stage) {
  if (stage.pictures > 1)
    return counted(stage.pictures, "picture");
  return stage.repeats_picture ? "the same picture" : "";
}

}  // namespace

std::string timeline_text(const Film& film, const Verdict& verdict) {
  std::multimap<double, std::string> rows;
  const auto add = [&](double seconds, const std::string& what, const std::string& remark) {
    rows.emplace(seconds, row(fmt::format("{:.2f} s", seconds), what, remark));
  };

  std::string absent;
  for (const Appearance& stage : verdict.stages) {
    if (stage.seconds)
      add(*stage.seconds, stage.stage, remark_on(stage));
    else
      absent += row("never", stage.stage, "its picture was not seen");
  }
  if (const auto ready = film.mark_seconds("ready"))
    add(*ready, "ready", "");

  const std::map<Sight, std::string> breaks{
      {Sight::kGap, "(gap)"}, {Sight::kBlack, "(black)"}, {Sight::kForeign, "(foreign)"}};
  for (std::size_t first = 0, end = 0; first < film.shots.size(); first = end) {
    int frames = 0;
    for (; end < film.shots.size() && verdict.sights[end] == verdict.sights[first]; ++end)
      frames += film.shots[end].frames;
    if (const auto name = breaks.find(verdict.sights[first]); name != breaks.end())
      add(film.shots[first].start_seconds, name->second, counted(frames, "frame"));
  }

  std::string text;
  for (const auto& [seconds, line] : rows)
    text += line;
  text += absent + fmt::format("{} from the first logo on: {} black, {} foreign",
                               counted(verdict.frames, "frame"), verdict.black, verdict.foreign);
  if (verdict.changing > 0)
    text += fmt::format("; {} caught between two pictures", verdict.changing);
  if (verdict.gap > 0)
    text += fmt::format("; {} while the firmware had the screen off", verdict.gap);
  return text + '\n';
}

}  // namespace triptych::qemu
