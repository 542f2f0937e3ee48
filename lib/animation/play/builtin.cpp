#include "animation/play/builtin.hpp"

#include "animation/play/shine.hpp"
#include "codec/frame_decoder.hpp"

namespace triptych {
namespace {

constexpr std::uint8_t kLogoPng[] = {
#include "logo_png.inc"
};

}  // namespace

Animation builtin_animation(Rgb background) {
  constexpr int kFps = 30;
  constexpr int kFrames = 40;
  constexpr int kPause = 25;
  constexpr int kClockFromTop = 32;
  const std::string name = "the built-in animation";
  Image logo;
  decode_frame(kLogoPng, name, logo);

  const PartLine line{
      .pause = kPause, .background = background, .clock = TextPosition{.y = -kClockFromTop}};
  const auto stage = std::make_shared<Stage>(
      Stage{.description = {.size = logo.size(), .fps = kFps, .parts = {line}}});
  const auto clip = std::make_shared<Clip>(Clip{.frames = std::vector<Frame>(kFrames)});
  clip->generate = [logo = std::move(logo), background](std::size_t frame, Image& picture) {
    picture = shine_frame(logo, background, static_cast<double>(frame) / (kFrames - 1));
  };
  return {
      .name = name, .size = stage->description.size, .fps = kFps, .parts = {{line, stage, clip}}};
}

}  // namespace triptych
