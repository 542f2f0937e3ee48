find_package(PNG REQUIRED)
find_package(JPEG REQUIRED)
find_package(ZLIB REQUIRED)
pkg_check_modules(LIBDEFLATE REQUIRED IMPORTED_TARGET libdeflate)

add_library(triptych_codec STATIC
  bmp_writer.cpp core_image.cpp deflate.cpp file_type.cpp frame_decoder.cpp jpeg/reader.cpp
  png/chunks.cpp png/filters.cpp png/libpng_reader.cpp png/plain_reader.cpp png/writer.cpp)
target_link_libraries(triptych_codec
  PUBLIC triptych_pixels
  PRIVATE PNG::PNG JPEG::JPEG ZLIB::ZLIB PkgConfig::LIBDEFLATE)
triptych_vectorise(png/filters.cpp rle565_writer.cpp)

if(TRIPTYCH_TOOLS)
  find_package(GIF 5.1 REQUIRED)
  find_package(Threads REQUIRED)
  pkg_check_modules(STB REQUIRED IMPORTED_TARGET stb)
  add_library(triptych_codec_tools STATIC
    gif/reader.cpp gif/writer.cpp jpeg/exif.cpp picture.cpp png/read_ahead.cpp
    png/streamed_reader.cpp pnm.cpp rle565_writer.cpp stb_reader.cpp)
  target_link_libraries(triptych_codec_tools
    PUBLIC triptych_codec triptych_pixels_tools
    PRIVATE GIF::GIF PkgConfig::LIBDEFLATE PkgConfig::STB Threads::Threads ZLIB::ZLIB)
endif()
