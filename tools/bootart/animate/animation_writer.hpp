#pragma once

#include <string>

#include "animation/zip/description.hpp"
#include "base/bytes.hpp"
#include "base/geometry.hpp"
#include "bootart/animate/zip_writer.hpp"
#include "pixels/image.hpp"

namespace triptych::bootart {

/// A PNG or a JPEG, and the area of the box that it covers.
struct EncodedFrame {
  Bytes file;
  Rect area;
  /// How many frames in a row show it.
  int repeats = 1;
};

/// Writes a bootanimation.zip as Android wants it. With a `rotation`, the description and the areas
/// are upright, and the frames' files must be turned already.
class AnimationWriter {
 public:
  AnimationWriter(const std::string& name, const Description& description, int rotation = 0);

  void add(const EncodedFrame& frame);
  void add_audio(ByteView wav);
  /// Closes part0, then part1, and so on. A folder with a cropped frame gets a trim.txt.
  void end_folder();
  Bytes finish() { return zip_.finish(); }

 private:
  ZipWriter zip_;
  Size box_;
  int rotation_;
  int folder_ = 0;
  int frames_ = 0;
  std::string trim_lines_;
  bool is_trimmed_ = false;
};

/// A line of desc.txt that plays the folder "partN".
PartLine part_line(PartType type, int count, int folder, Rgb background);

/// "00012.png".
std::string frame_name(int index, ByteView file);

/// Where an area of a box lies once the box is turned clockwise.
Rect turned_area(Rect area, Size box, int degrees);

/// A line of trim.txt.
std::string trim_line(const Rect& area);

/// The smallest area outside which an opaque picture is all `background`. Never under one pixel.
Rect content_area(const Image& picture, Rgb background);

}  // namespace triptych::bootart
