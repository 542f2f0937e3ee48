#pragma once

#include <optional>
#include <string>

#include "animation/zip/animation.hpp"

namespace triptych::bootart {

/// A zip that Android plays as we do, with frames in the order of their numbers. A frame is encoded
/// again only if it is a picture that no player reads. Throws if a frame cannot be read at all.
Bytes mended_animation(const Animation& animation);

/// The same, but frames that cannot be read are dropped. Gives nothing if that would empty a part,
/// or drop a picture that another program could convert.
std::optional<Bytes> repaired_animation(const Animation& animation);

/// A name in a zip as a plain path, with no ".." by which an unzip could climb out of its folder.
std::string safe_path(std::string_view path);

/// desc.txt as Android reads it, comments kept.
Bytes mended_description(ByteView file, const std::string& name);

}  // namespace triptych::bootart
