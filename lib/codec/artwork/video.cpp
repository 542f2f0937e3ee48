// Video, through the ffprobe and ffmpeg commands. They get a private copy of the file, and may
// open it only as a plain video, so no playlist can send them to another file or an address.

#include <fcntl.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <string>

#include "base/input.hpp"
#include "base/limits.hpp"
#include "base/output.hpp"
#include "base/process.hpp"
#include "base/temp_dir.hpp"
#include "codec/format_table.hpp"
#include "pixels/channel_order.hpp"

namespace triptych {
namespace {

constexpr int kFastestVideo = 60;
constexpr int kMostVideoFrames = 10'000;

/// The number that follows `key`, or 0.
std::int64_t number_after(std::string_view text, std::string_view key) {
  std::int64_t number = 0;
  if (const std::size_t at = text.find(key); at != std::string_view::npos)
    std::from_chars(text.data() + at + key.size(), text.data() + text.size(), number);
  return number;
}

class Video final : public Movie {
 public:
  Video(ByteView file, std::string_view name, Rate rate) : name_(name) {
    write_file(scratch_ / "video", file);
    const std::string facts = probe();
    checked_picture_size(number_after(facts, "\nwidth="), number_after(facts, "\nheight="), name);
    fps_ = rate.value_or(rate_in(facts));

    std::vector<std::string> decoder{"-nostdin", "-xerror"};
    // ffmpeg's own decoders leave out a WebM's alpha.
    if (facts.find("alpha_mode=1") != std::string::npos)
      decoder.insert(decoder.end(),
                     {"-c:v", facts.find("=vp8") != std::string::npos ? "libvpx" : "libvpx-vp9"});
    start("ffmpeg", decoder,
          {"-map", "0:V:0", "-vf",
           fmt::format("fps={},scale=round(iw*sar):ih:flags=bicubic+accurate_rnd+full_chroma_int",
                       fps_),
           "-pix_fmt", "rgba", "-c:v", "pam", "-f", "image2pipe", "pipe:1"});
  }

  bool next() override {
    const std::string header = read_until("ENDHDR\n");
    if (header.empty()) {
      if (child_->wait() != 0 || frames_ == 0)
        fail();
      return false;
    }
    if (++frames_ > kMostVideoFrames)
      throw Error("{}: is past the limit of {} frames; cut it with 'ffmpeg -i FILE -t 10 out.mp4'",
                  name_, kMostVideoFrames);
    frame_.reshape(checked_picture_size(number_after(header, "WIDTH "),
                                        number_after(header, "HEIGHT "), name_));
    Bytes row(frame_.row(0).size_bytes());
    for (int y = 0; y < frame_.height(); ++y) {
      if (read_up_to(output_.get(), row, name_) != row.size())
        fail();
      pixels_from_rgba(row.data(), frame_.row(y));
    }
    return true;
  }

  const Image& frame() const override { return frame_; }
  double delay_ms() const override { return 1000.0 / fps_; }
  bool is_footage() const override { return true; }

 private:
  void start(const std::string& program, std::vector<std::string> command,
             const std::vector<std::string>& after_input) {
    command.insert(command.begin(), {program, "-v", "error"});
    command.insert(command.end(), {"-protocol_whitelist", "file", "-format_whitelist",
                                   "mov,matroska,avi,ogg,flv,asf,mpeg,mpegts,yuv4mpegpipe", "-i",
                                   "file:" + scratch_ / "video"});
    command.insert(command.end(), after_input.begin(), after_input.end());

    const UniqueFd log(
        ::open((scratch_ / "log").c_str(), O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0600));
    std::array<int, 2> ends{};
    if (!log || ::pipe2(ends.data(), O_CLOEXEC) != 0)
      throw errno_error(program, "start");
    output_ = UniqueFd(ends[0]);
    const UniqueFd child_end(ends[1]);
    try {
      child_.emplace(command, ChildStreams{.output = child_end.get(), .error = log.get()});
    } catch (const Error& error) {
      throw Error("{}: is a video, which takes ffmpeg to read ({}); install ffmpeg", name_,
                  error.what());
    }
  }

  std::string probe() {
    start("ffprobe", {},
          {"-select_streams", "V:0", "-show_entries",
           "stream=codec_name,width,height,avg_frame_rate,r_frame_rate:stream_tags=alpha_mode"});
    std::string facts = read_until("[/STREAM]");
    if (facts.empty())
      fail();
    std::ranges::transform(facts, facts.begin(),
                           [](char c) { return c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c; });
    return facts;
  }

  static int rate_in(std::string_view facts) {
    for (const std::string_view key : {"\navg_frame_rate=", "\nr_frame_rate="}) {
      const std::string_view line = facts.substr(std::min(facts.find(key), facts.size()));
      const auto frames = static_cast<double>(number_after(line, key));
      if (const auto seconds = static_cast<double>(number_after(line, "/")); frames * seconds > 0)
        return static_cast<int>(
            std::lround(std::clamp<double>(frames / seconds, 1, kFastestVideo)));
    }
    return 30;
  }

  /// The child's output up to and with `end`, or nothing if that does not come.
  std::string read_until(std::string_view end) const {
    constexpr std::size_t kLongest = 4096;
    std::string text;
    for (std::uint8_t byte = 0; !text.ends_with(end); text.push_back(static_cast<char>(byte))) {
      if (text.size() == kLongest || read_up_to(output_.get(), {&byte, 1}, name_) == 0)
        return "";
    }
    return text;
  }

  [[noreturn]] void fail() const {
    const Bytes log = read_file(scratch_ / "log");
    std::string_view cause = text_of(log).substr(0, text_of(log).find('\n'));
    // It starts with a module's address, or with the path of the copy.
    if (cause.starts_with('[') || cause.starts_with("file:"))
      cause.remove_prefix(std::min(cause.find(cause[0] == '[' ? "] " : ": ") + 2, cause.size()));
    throw Error("{}: ffmpeg cannot read this video ({}); save or copy it again", name_,
                cause.empty() ? "it has no pictures" : cause);
  }

  std::string name_;
  TempDir scratch_;
  UniqueFd output_;
  std::optional<Process> child_;
  int fps_ = 0;
  int frames_ = 0;
  Image frame_;
};

}  // namespace

std::unique_ptr<Movie> open_video(ByteView file, std::string_view name, Rate rate) {
  return std::make_unique<Video>(file, name, rate);
}

}  // namespace triptych
