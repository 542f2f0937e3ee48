#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "base/bytes.hpp"
#include "bootart/files.hpp"
#include "codec/movie.hpp"

namespace triptych::bootart {

/// One frame of a source: a picture file not yet decoded, or a movie's canvas.
struct SourceFrame {
  ArtFile file;
  Image picture;
  /// 0 for a picture file, which has no time of its own.
  double delay_ms = 0;
  bool is_footage = false;
};

/// The frames of one part: a folder of pictures, a movie, or pictures named one by one.
class PartSource {
 public:
  /// The parts that these arguments name. A folder of folders gives a part for each, and still
  /// pictures in a row make one part.
  static std::vector<PartSource> open_all(const std::vector<std::string>& arguments, Rate rate);

  /// The folder, the movie, or the first of the pictures.
  const std::string& path() const { return path_; }
  /// Large enough for every frame.
  Size size() const { return size_; }
  std::size_t frame_count() const { return stills_.size() + delays_ms_.size(); }
  /// How long each frame of a movie stays. Empty for the other kinds.
  const std::vector<double>& delays_ms() const { return delays_ms_; }
  /// A finished animation, which has no frames here and must come alone.
  const std::optional<ArtFile>& zip() const { return zip_; }
  /// A folder's audio.wav.
  const std::optional<ArtFile>& audio() const { return audio_; }

  /// Throws if writing `output` would destroy a frame.
  void protect_from(const std::string& output) const;
  void for_each(const std::function<void(SourceFrame)>& take) const;

 private:
  struct Still {
    std::string path;
    /// Kept only if the file cannot be read again, as from a pipe.
    std::optional<Bytes> file;
  };

  PartSource(const std::string& path, Rate rate);
  void open_folder();
  void open_file();
  void make_room_for(Size frame);
  bool is_loose_pictures() const { return !stills_.empty() && !is_folder(path_); }
  void count_up_if_globbed();

  std::string path_;
  Size size_;
  std::vector<Still> stills_;
  Rate rate_;
  ArtFile movie_;
  std::optional<ArtFile> zip_;
  std::vector<double> delays_ms_;
  std::optional<ArtFile> audio_;
};

/// Whether it is a movie of more than one frame.
bool is_moving(const ArtFile& file);

}  // namespace triptych::bootart
