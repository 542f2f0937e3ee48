#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "animation/zip/archive.hpp"
#include "animation/zip/description.hpp"
#include "codec/frame_decoder.hpp"
#include "pixels/image.hpp"

namespace triptych {

struct Frame {
  std::size_t entry = 0;     ///< in the clip's archive
  std::optional<Rect> trim;  ///< from the box's corner; without it, all of the box
  int copies_after = 0;      ///< how many of the next frames are the same file in the same place
};

/// The frames of one folder, in playing order. Parts that name the same folder share one.
struct Clip {
  std::shared_ptr<const Archive> archive;
  std::vector<Frame> frames;
  std::optional<std::size_t> audio;  ///< the entry of audio.wav
  /// Draws the frames of a clip that has no archive.
  std::function<void(std::size_t frame, Image& picture)> generate;
};

/// Gives the stored samples of a frame, or throws. `file` and `picture` keep their memory.
Opacity decode_clip_frame(const Clip& clip, std::size_t frame, Bytes& file, Image& picture);

/// What the parts from one zip have in common. $SYSTEM brings in a second one.
struct Stage {
  Description description;
  std::shared_ptr<const Archive> archive;  ///< null for the built-in animation
  std::optional<std::size_t> clock_font;   ///< entries
  std::optional<std::size_t> progress_font;
};

struct Part : PartLine {
  /// Where a part lies from the one in which the dynamic colours move.
  enum class ColorPhase { kBefore, kDuring, kAfter };

  std::shared_ptr<const Stage> stage;
  std::shared_ptr<const Clip> clip;  ///< never null, but it may have no frames
  ColorPhase color_phase = ColorPhase::kBefore;
  bool shows_progress = false;
};

/// A bootanimation.zip, ready to play. No frame is held in memory, and copies are cheap.
struct Animation {
  std::string name;
  Size size;
  int fps = 0;
  std::vector<Part> parts;  ///< with $SYSTEM replaced by that zip's parts
  Quirks quirks;
  std::shared_ptr<const Archive> archive;  ///< null for the built-in animation
  std::string root;                        ///< the folder of desc.txt: "" or "extra/"
};

struct LoadOptions {
  std::string system_zip = "/system/media/bootanimation.zip";  ///< what $SYSTEM plays
};

/// Throws one line that names the file and the cause if there is nothing to play.
Animation load_animation(const std::string& path, const LoadOptions& options = {});
Animation load_animation(std::shared_ptr<const Archive> archive, const LoadOptions& options = {});

/// Whether a name in a zip is a file manager's litter, and so never a frame.
bool is_junk_entry(std::string_view name);

}  // namespace triptych
