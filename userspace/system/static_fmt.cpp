// Debian has no libfmt.a, so a static program compiles fmt's few out-of-line functions here.

// Without locales, which would bring most of the C++ library along.
#define FMT_STATIC_THOUSANDS_SEPARATOR ','
#include <fmt/format-inl.h>

namespace fmt::detail {

template thousands_sep_result<char> thousands_sep_impl(locale_ref);
template char decimal_point_impl(locale_ref);

}  // namespace fmt::detail
