find_package(PNG REQUIRED)
find_package(JPEG REQUIRED)
find_package(ZLIB REQUIRED)
pkg_check_modules(LIBDEFLATE REQUIRED IMPORTED_TARGET libdeflate)
# Debian 12 has no decoder apart. A static link takes only the decoder from the whole library too.
pkg_search_module(WEBPDECODER REQUIRED IMPORTED_TARGET libwebpdecoder libwebp)

add_library(triptych_codec STATIC
  bmp_writer.cpp core_image.cpp deflate.cpp file_type.cpp frame_decoder.cpp signatures.cpp
  webp_reader.cpp jpeg/reader.cpp png/chunks.cpp png/filters.cpp png/libpng_reader.cpp
  png/plain_reader.cpp png/reader.cpp png/writer.cpp)
target_link_libraries(triptych_codec
  PUBLIC triptych_pixels
  PRIVATE PNG::PNG JPEG::JPEG ZLIB::ZLIB PkgConfig::LIBDEFLATE PkgConfig::WEBPDECODER)
triptych_vectorise(png/filters.cpp rle565_writer.cpp)

if(NOT TRIPTYCH_TOOLS)
  return()
endif()
find_package(GIF 5.1 REQUIRED)
find_package(Threads REQUIRED)
pkg_check_modules(STB REQUIRED IMPORTED_TARGET stb)
pkg_check_modules(WEBPDEMUX REQUIRED IMPORTED_TARGET libwebpdemux)

file(GLOB artwork CONFIGURE_DEPENDS artwork/*.cpp)
add_library(triptych_codec_tools STATIC
  picture.cpp rle565_writer.cpp gif/reader.cpp gif/writer.cpp jpeg/exif.cpp jpeg/writer.cpp
  png/read_ahead.cpp png/streamed_reader.cpp ${artwork})
target_link_libraries(triptych_codec_tools
  PUBLIC triptych_codec triptych_pixels_tools
  PRIVATE GIF::GIF PkgConfig::LIBDEFLATE PkgConfig::STB PkgConfig::WEBPDEMUX Threads::Threads
    ZLIB::ZLIB ${CMAKE_DL_LIBS})

# Neither library is linked: see artwork/shared_library.hpp.
option(TRIPTYCH_SVG "Draw SVG, where librsvg is installed at run time" ON)
option(TRIPTYCH_TIFF "Read TIFF, if the headers of libtiff 4.5 or later are found" ON)
target_compile_definitions(triptych_codec_tools PRIVATE TRIPTYCH_SVG=$<BOOL:${TRIPTYCH_SVG}>)
if(TRIPTYCH_TIFF)
  pkg_check_modules(TIFF libtiff-4>=4.5)
endif()
if(TRIPTYCH_TIFF AND TIFF_FOUND)
  # libtiff.so leads to libtiff.so.6.0.0, which is loaded as libtiff.so.6.
  list(GET TIFF_LINK_LIBRARIES 0 tiff_file)
  file(REAL_PATH ${tiff_file} tiff_file)
  string(REGEX MATCH "libtiff\\.so(\\.[0-9]+)?" tiff_soname ${tiff_file})
  target_compile_definitions(triptych_codec_tools PRIVATE TRIPTYCH_TIFF_SONAME="${tiff_soname}")
  target_include_directories(triptych_codec_tools SYSTEM PRIVATE ${TIFF_INCLUDE_DIRS})
endif()
