find_package(PNG REQUIRED)
find_package(JPEG REQUIRED)
find_package(ZLIB REQUIRED)
pkg_check_modules(LIBDEFLATE REQUIRED IMPORTED_TARGET libdeflate)

add_library(triptych_image STATIC
  bmp_writer.cpp channel_order.cpp core_image.cpp deflate.cpp file_type.cpp frame_decoder.cpp
  headerless.cpp jpeg_reader.cpp palette.cpp plain_png.cpp png.cpp png_chunks.cpp png_filters.cpp
  png_reader.cpp row_likeness.cpp size_inference.cpp still_logo.cpp)
target_link_libraries(triptych_image
  PUBLIC triptych_base
  PRIVATE PNG::PNG JPEG::JPEG ZLIB::ZLIB PkgConfig::LIBDEFLATE)
# GCC vectorises loops over rows only at -O3.
set_source_files_properties(
  channel_order.cpp png_filters.cpp quantize.cpp rle565_writer.cpp transform.cpp
  PROPERTIES COMPILE_OPTIONS $<$<CONFIG:Release>:-O3>)

if(TRIPTYCH_TOOLS)
  find_package(GIF 5.1 REQUIRED)
  find_package(Threads REQUIRED)
  pkg_check_modules(STB REQUIRED IMPORTED_TARGET stb)
  add_library(triptych_image_tools STATIC
    color_reducer.cpp exif.cpp gif_reader.cpp gif_writer.cpp picture.cpp pnm.cpp
    quantize.cpp read_ahead.cpp rle565_writer.cpp stb_reader.cpp streamed_png.cpp transform.cpp)
  target_link_libraries(triptych_image_tools
    PUBLIC triptych_image
    PRIVATE GIF::GIF PkgConfig::LIBDEFLATE PkgConfig::STB Threads::Threads ZLIB::ZLIB)
endif()
