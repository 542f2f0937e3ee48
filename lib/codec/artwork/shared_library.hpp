#pragma once

#include <dlfcn.h>

#include <string_view>

#include "base/error.hpp"

namespace triptych {

/// A library that is loaded only once a file needs it. librsvg and libtiff bring dozens of others,
/// which would take longer to load than a PNG takes to convert. It is never unloaded.
class SharedLibrary {
 public:
  /// `name` is the file that needs it, and `remedy` says what to do without it.
  SharedLibrary(const char* soname, std::string_view name, std::string_view remedy)
      : handle_(::dlopen(soname, RTLD_LAZY | RTLD_LOCAL)),
        missing_("{}: reading it takes {}, which is missing or too old; {}", name, soname, remedy) {
    if (handle_ == nullptr)
      throw Error(missing_);
  }

  /// A function of this library, or of one that it uses.
  template <typename Function>
  Function* function(const char* symbol) const {
    void* const address = ::dlsym(handle_, symbol);
    if (address == nullptr)
      throw Error(missing_);
    return reinterpret_cast<Function*>(address);
  }

 private:
  void* handle_;
  Error missing_;
};

}  // namespace triptych
