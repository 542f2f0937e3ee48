if(NOT TRIPTYCH_TOOLS)
  return()
endif()
find_package(nlohmann_json REQUIRED)
find_package(ZLIB REQUIRED)

add_library(triptych_container STATIC
  container.cpp folder.cpp manifest.cpp mediatek.cpp mediatek_pixels.cpp mediatek_sizes.cpp
  qualcomm.cpp qualcomm_picture.cpp)
target_link_libraries(triptych_container
  PUBLIC triptych_image_tools
  PRIVATE nlohmann_json::nlohmann_json ZLIB::ZLIB)
