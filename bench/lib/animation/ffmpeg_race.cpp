#include <fmt/core.h>

#include <map>
#include <set>
#include <tuple>

#include "animation/zip/animation.hpp"
#include "base/output.hpp"
#include "bench/lib/animation/rows.hpp"
#include "bench/support/report.hpp"
#include "codec/file_type.hpp"
#include "support/paths.hpp"

namespace triptych::bench {
namespace {

// Frames that ffmpeg can take as one input.
struct Sequence {
  std::string extension;
  bool is_trimmed = false;

  std::string pattern() const { return (is_trimmed ? "trimmed%d." : "whole%d.") + extension; }
  std::string file(int index) const {
    return pattern().replace(pattern().find('%'), 2, std::to_string(index));
  }
  bool operator<(const Sequence& other) const {
    return std::tie(extension, is_trimmed) < std::tie(other.extension, other.is_trimmed);
  }
};

// Writes each frame once, however often it plays, and counts those of each sequence.
std::map<Sequence, int> unpack_frames(const Animation& animation, const TempDir& folder) {
  std::map<Sequence, int> counts;
  std::set<const Clip*> unpacked;
  for (const Part& part : animation.parts) {
    if (!unpacked.insert(part.clip.get()).second)
      continue;
    for (const Frame& frame : part.clip->frames) {
      const Bytes file = part.clip->archive->read(frame.entry);
      const Sequence sequence{file_type(file) == FileType::kPng ? "png" : "jpg",
                              frame.trim.has_value()};
      write_file(folder / sequence.file(counts[sequence]++), file);
    }
  }
  return counts;
}

// ffmpeg is spared the unzipping, the blending and the placing, and scales no trimmed frame.
std::vector<std::string> ffmpeg_command(const std::map<Sequence, int>& sequences, Size box,
                                        const TempDir& folder) {
  std::vector<std::string> command{"ffmpeg", "-nostdin", "-loglevel", "error"};
  for (const auto& [sequence, count] : sequences)
    command.insert(command.end(), {"-i", folder / sequence.pattern()});
  int input = 0;
  for (const auto& [sequence, count] : sequences) {
    const std::string size =
        sequence.is_trimmed ? "iw:ih" : fmt::format("{}:{}", box.width, box.height);
    command.insert(command.end(),
                   {"-map", std::to_string(input++), "-vf", "scale=" + size + ":flags=bilinear",
                    "-autoscale", "0", "-pix_fmt", "bgra", "-f", "null", "-"});
  }
  return command;
}

}  // namespace

void report_ffmpeg_race(const Sample& sample) {
  constexpr int kRounds = 5;
  const Animation animation = load_animation(sample.path);
  const TempDir folder;
  const std::map<Sequence, int> sequences = unpack_frames(animation, folder);
  if (sequences.rbegin()->first.extension != "png")
    return;
  const std::vector<std::string> peer = ffmpeg_command(sequences, animation.size, folder);
  const std::vector<std::string> ours{
      test::program("bootanimation"), sample.path, "--screen",
      fmt::format("{}x{}", animation.size.width, animation.size.height)};
  report("bootanimation --screen, " + sample.name, "ffmpeg",
         race([&] { run_quietly(ours); }, [&] { run_quietly(peer); }, kRounds), faster_by(2));
}

}  // namespace triptych::bench
