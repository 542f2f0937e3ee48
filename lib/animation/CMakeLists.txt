include(CheckCXXSourceCompiles)
find_package(Threads REQUIRED)
pkg_check_modules(MINIZIP REQUIRED IMPORTED_TARGET minizip)
pkg_check_modules(FREETYPE REQUIRED IMPORTED_TARGET freetype2)
pkg_check_modules(LIBDEFLATE REQUIRED IMPORTED_TARGET libdeflate)

add_library(triptych_animation STATIC
  draw/blit.cpp draw/patch.cpp draw/renderer.cpp draw/row_kernels.cpp draw/scaler.cpp
  overlay/plate.cpp play/frame_source.cpp play/shine.cpp)
target_link_libraries(triptych_animation
  PUBLIC triptych_codec
  PRIVATE PkgConfig::FREETYPE PkgConfig::LIBDEFLATE PkgConfig::MINIZIP Threads::Threads)

# What has no loop over a frame's pixels is compiled for size.
file(GLOB zip_sources CONFIGURE_DEPENDS zip/*.cpp)
add_library(animation_logic OBJECT ${zip_sources}
  overlay/hex_font.cpp overlay/lettering.cpp overlay/message_font.cpp overlay/outline_font.cpp
  overlay/overlays.cpp overlay/status_painter.cpp
  play/builtin.cpp play/player.cpp play/prefetcher.cpp play/timeline.cpp)
target_link_libraries(animation_logic
  PRIVATE triptych_codec PkgConfig::FREETYPE PkgConfig::LIBDEFLATE PkgConfig::MINIZIP)
target_include_directories(animation_logic PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
target_compile_options(animation_logic PRIVATE $<$<NOT:$<CONFIG:Debug>>:-Os>)
target_sources(triptych_animation PRIVATE $<TARGET_OBJECTS:animation_logic>)

# embed(FILE OUTPUT): writes a file's bytes as the elements of an array.
function(embed file output)
  file(READ ${file} bytes HEX)
  string(REGEX REPLACE ".." "0x\\0," bytes ${bytes})
  file(CONFIGURE OUTPUT ${output} CONTENT "${bytes}\n")
endfunction()

set(logo ${PROJECT_SOURCE_DIR}/art/logo.png)
embed(${logo} logo_png.inc)

find_file(TRIPTYCH_FONT NAMES Cantarell-Regular.otf Cantarell-VF.otf
  PATHS /usr/share/fonts /usr/local/share/fonts
  PATH_SUFFIXES opentype/cantarell cantarell abattis-cantarell-fonts truetype
  NO_DEFAULT_PATH NO_CMAKE_FIND_ROOT_PATH DOC "The TrueType or OpenType font that is built in")
if(NOT TRIPTYCH_FONT)
  message(FATAL_ERROR "No font to build in: install fonts-cantarell, or give -DTRIPTYCH_FONT=FILE")
endif()
# The player draws one weight and shapes nothing, which leaves a third of a variable font.
set(font ${CMAKE_CURRENT_BINARY_DIR}/font.otf)
if(TRIPTYCH_FONT MATCHES -VF)
  set(one_weight --variations=wght=400)
endif()
execute_process(COMMAND hb-subset ${TRIPTYCH_FONT} -o ${font} ${one_weight} --unicodes=*
  --name-IDs=* --notdef-outline --no-hinting --layout-features= --drop-tables+=GSUB,GPOS,GDEF
  RESULT_VARIABLE failure)
if(failure)
  message(STATUS "hb-subset is missing or has failed, so the whole font is built in")
  set(font ${TRIPTYCH_FONT})
endif()
execute_process(COMMAND gzip -9n INPUT_FILE ${font}
  OUTPUT_FILE ${CMAKE_CURRENT_BINARY_DIR}/font.gz COMMAND_ERROR_IS_FATAL ANY)
embed(${CMAKE_CURRENT_BINARY_DIR}/font.gz font_gz.inc)
# For tests, which need a real font file.
target_compile_definitions(triptych_animation INTERFACE TRIPTYCH_FONT="${TRIPTYCH_FONT}")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${logo} ${TRIPTYCH_FONT})

# add_row_kernels(NAME LANES [FLAG]): one build of the pixel loops.
function(add_row_kernels name lanes)
  add_library(row_loops_${name} OBJECT draw/row_loops.cpp)
  target_link_libraries(row_loops_${name} PRIVATE triptych_base)
  target_compile_definitions(row_loops_${name} PRIVATE
    ROW_KERNELS=${name}_kernels ROW_NAME="${name}" ROW_LANES=${lanes})
  target_compile_options(row_loops_${name} PRIVATE ${ARGN})
  target_sources(triptych_animation PRIVATE $<TARGET_OBJECTS:row_loops_${name}>)
endfunction()

# Whether the compiler defines MACRO when it is given FLAG.
function(check_target_macro macro flag)
  set(CMAKE_REQUIRED_FLAGS ${flag})
  set(CMAKE_REQUIRED_QUIET ON)
  check_cxx_source_compiles("int main() { return ${macro} - 1; }" HAVE${macro})
endfunction()

add_row_kernels(scalar 1)
check_target_macro(__AVX512BW__ -mavx512bw)
if(HAVE__AVX512BW__)
  add_row_kernels(ssse3 4 -mssse3)
  add_row_kernels(avx2 8 -mavx2)
  add_row_kernels(avx512 16 -mavx512bw)
  target_compile_definitions(triptych_animation PRIVATE TRIPTYCH_X86_KERNELS)
  return()
endif()
check_target_macro(__aarch64__ "")
if(NOT HAVE__aarch64__)
  set(neon_flag -mfpu=neon)
endif()
check_target_macro(__ARM_NEON "${neon_flag}")
if(HAVE__ARM_NEON)
  add_row_kernels(neon 4 ${neon_flag})
  target_compile_definitions(triptych_animation PRIVATE TRIPTYCH_NEON_KERNELS)
endif()
