if(NOT TRIPTYCH_TOOLS)
  return()
endif()
find_package(nlohmann_json REQUIRED)
pkg_check_modules(LIBMD REQUIRED IMPORTED_TARGET libmd)

# For programs that only name a partition.
add_library(triptych_any_format STATIC any_format.cpp)
target_link_libraries(triptych_any_format PUBLIC triptych_codec)

file(GLOB vendors CONFIGURE_DEPENDS */*.cpp)
add_library(triptych_container STATIC
  container.cpp file_list.cpp folder.cpp manifest.cpp stored_bmp.cpp ${vendors})
target_link_libraries(triptych_container
  PUBLIC triptych_any_format triptych_codec_tools triptych_still
  PRIVATE nlohmann_json::nlohmann_json PkgConfig::LIBMD)
