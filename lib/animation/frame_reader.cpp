#include "animation/frame_reader.hpp"

#include "image/frame_decoder.hpp"

namespace triptych {
namespace {

void decode_with(QuickPng& png, const Clip& clip, std::size_t frame, Bytes& file, Image& picture) {
  if (clip.generate) {
    clip.generate(frame, picture);
    return;
  }
  const std::size_t entry = clip.frames.at(frame).entry;
  clip.archive->read(entry, file);
  if (!png.decode(file, picture))
    decode_frame(file, clip.archive->name() + ": " + clip.archive->entries()[entry].name, picture);
}

}  // namespace

void FrameReader::read(const Clip& clip, std::size_t frame, Image& picture) {
  decode_with(png_, clip, frame, file_, picture);
}

void decode_clip_frame(const Clip& clip, std::size_t frame, Bytes& file, Image& picture) {
  QuickPng png;
  decode_with(png, clip, frame, file, picture);
}

}  // namespace triptych
