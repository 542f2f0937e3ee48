add_library(triptych_base STATIC
  command.cpp error.cpp exit_status.cpp geometry.cpp input.cpp log.cpp output.cpp output_folder.cpp
  parse.cpp process.cpp progress.cpp temp_dir.cpp utf8.cpp)
target_include_directories(triptych_base PUBLIC ${PROJECT_SOURCE_DIR}/lib)
target_link_libraries(triptych_base PUBLIC bootlogo)

# A static program has its first frame up before a dynamic one has loaded its libraries, and it
# runs in any initramfs, Android's too.
option(TRIPTYCH_STATIC_RUNTIME "Link the device's program statically, where that is possible" ON)
if(TRIPTYCH_STATIC_RUNTIME AND NOT TRIPTYCH_SANITIZE)
  # Debian has no libfmt.a. This mode costs each target seconds to compile, so only these builds pay.
  target_link_libraries(triptych_base PUBLIC fmt::fmt-header-only)
  # Locales would bring most of the C++ library along. fmt 11.1 renamed the switch.
  target_compile_definitions(triptych_base PUBLIC
    "FMT_STATIC_THOUSANDS_SEPARATOR=','" FMT_USE_LOCALE=0)
else()
  target_link_libraries(triptych_base PUBLIC fmt::fmt)
endif()

# Parsing arguments is never hot, and CLI11 would be the largest part of each program.
set_source_files_properties(command.cpp PROPERTIES
  COMPILE_OPTIONS -Os COMPILE_DEFINITIONS TRIPTYCH_VERSION="${PROJECT_VERSION}")
