#pragma once

#include <string>

#include "animation/zip/animation.hpp"

namespace triptych::bootart {

enum class BadFrames { kDrop, kRefuse };

/// A zip that Android plays as we do, with frames in the order of their numbers. No frame is
/// encoded again, and files that are neither junk nor bad frames are kept.
Bytes mended_animation(const Animation& animation, BadFrames bad_frames);

/// desc.txt as Android reads it, comments kept.
Bytes mended_description(ByteView file, const std::string& name);

}  // namespace triptych::bootart
