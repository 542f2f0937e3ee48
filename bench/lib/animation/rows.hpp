#pragma once

#include "bench/lib/animation/samples.hpp"

namespace triptych::bench {

/// The SIMD loops beside memcpy.
void report_kernels();
/// `bootanimation --screen` beside ffmpeg, for an animation that has PNG frames.
void report_ffmpeg_race(const Sample& sample);
/// Frames that miss their time at 1080x1920 and 60 fps.
void report_lateness(const std::vector<Sample>& samples);
/// Ten times the pixels, and ten times the frames.
void report_scaling();

}  // namespace triptych::bench
