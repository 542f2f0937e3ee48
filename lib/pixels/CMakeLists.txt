add_library(triptych_pixels STATIC channel_order.cpp palette.cpp)
target_link_libraries(triptych_pixels PUBLIC triptych_base)
triptych_vectorise(channel_order.cpp quantize.cpp transform.cpp)

if(TRIPTYCH_TOOLS)
  pkg_check_modules(STB REQUIRED IMPORTED_TARGET stb)
  add_library(triptych_pixels_tools STATIC
    color_reducer.cpp quantize.cpp transform.cpp visibility.cpp)
  target_link_libraries(triptych_pixels_tools PUBLIC triptych_pixels PRIVATE PkgConfig::STB)
endif()
