# A static program has its first frame up before a dynamic one has loaded its libraries, and it
# runs in any initramfs, Android's too.
option(TRIPTYCH_STATIC_RUNTIME "Link the device's program statically, where that is possible" ON)

# For each folder whose code goes into that program. Debian has no libfmt.a, and the header-only mode
# costs each target seconds to compile, so the tools and the tests do without it.
function(triptych_format_without_libfmt)
  if(TRIPTYCH_STATIC_RUNTIME AND NOT TRIPTYCH_SANITIZE)
    # Locales would bring most of the C++ library along. fmt 11.1 renamed the switch.
    add_compile_definitions(FMT_HEADER_ONLY "FMT_STATIC_THOUSANDS_SEPARATOR=','" FMT_USE_LOCALE=0)
  endif()
endfunction()
