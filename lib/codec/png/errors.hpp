#pragma once

#include <png.h>

#include <array>
#include <csetjmp>
#include <cstdio>

namespace triptych {

/// Catches libpng's errors. They travel by longjmp, since not every platform can unwind C code.
class PngErrors {
 public:
  /// The callbacks for `png_create_*_struct`, whose error pointer is this object.
  [[noreturn]] static void on_error(png_structp png, png_const_charp message) {
    auto& text = static_cast<PngErrors*>(png_get_error_ptr(png))->message_;
    std::snprintf(text.data(), text.size(), "%s", message);
    png_longjmp(png, 1);
  }
  static void on_warning(png_structp /*png*/, png_const_charp /*message*/) {}

  /// Whether `calls`, which must own nothing that has a destructor, ran to its end.
  template <typename Calls>
  static bool attempt(png_structp png, const Calls& calls) {
    if (setjmp(png_jmpbuf(png)) != 0)
      return false;
    calls();
    return true;
  }

  const char* message() const { return message_.data(); }

 private:
  std::array<char, 128> message_{};
};

}  // namespace triptych
