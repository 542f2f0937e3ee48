#pragma once

// For the table of formats: the kinds of file that take more than a few fixed bytes to know.
// 565RLE has no signature, so each test must be one that a logo does not pass by chance.

#include "base/bytes.hpp"

namespace triptych::signature {

bool is_animated_webp(ByteView file);
bool is_icon(ByteView file);
bool is_jpeg_xl(ByteView file);
bool is_pnm(ByteView file);
bool is_tga(ByteView file);
bool is_video(ByteView file);

bool is_lottie(ByteView file);
bool is_plymouth_theme(ByteView file);
bool is_svg(ByteView file);
bool is_text(ByteView file);

bool is_flashable_zip(ByteView file);
bool is_video_zip(ByteView file);

bool has_splash_bmp(ByteView file);
bool has_splash_header(ByteView file);
bool is_oneplus_logo(ByteView file);

}  // namespace triptych::signature
