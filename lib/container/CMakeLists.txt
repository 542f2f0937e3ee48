if(NOT TRIPTYCH_TOOLS)
  return()
endif()
find_package(nlohmann_json REQUIRED)
find_package(ZLIB REQUIRED)

add_library(triptych_container STATIC
  container.cpp folder.cpp manifest.cpp
  mediatek/mediatek.cpp mediatek/pixels.cpp mediatek/sizes.cpp
  qualcomm/picture.cpp qualcomm/qualcomm.cpp)
target_link_libraries(triptych_container
  PUBLIC triptych_codec_tools triptych_still
  PRIVATE nlohmann_json::nlohmann_json ZLIB::ZLIB)
