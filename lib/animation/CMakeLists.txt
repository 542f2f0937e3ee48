include(CheckCXXSourceCompiles)
find_package(Threads REQUIRED)
pkg_check_modules(MINIZIP REQUIRED IMPORTED_TARGET minizip)

add_library(triptych_animation STATIC
  zip/animation.cpp zip/archive.cpp zip/description.cpp zip/folders.cpp zip/text_file.cpp
  zip/trim.cpp
  draw/blit.cpp draw/patch.cpp draw/renderer.cpp draw/row_kernels.cpp draw/scaler.cpp
  overlay/lettering.cpp overlay/message_font.cpp overlay/overlays.cpp
  play/builtin.cpp play/frame_source.cpp play/player.cpp play/prefetcher.cpp play/shine.cpp
  play/timeline.cpp)
target_link_libraries(triptych_animation
  PUBLIC triptych_codec
  PRIVATE PkgConfig::MINIZIP Threads::Threads)

# The built-in animation's logo, as the bytes of an array.
set(logo ${PROJECT_SOURCE_DIR}/art/logo.png)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${logo})
file(READ ${logo} logo_bytes HEX)
string(REGEX REPLACE ".." "0x\\0," logo_bytes ${logo_bytes})
file(CONFIGURE OUTPUT logo_png.inc CONTENT "${logo_bytes}\n")
target_include_directories(triptych_animation PRIVATE ${CMAKE_CURRENT_BINARY_DIR})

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
