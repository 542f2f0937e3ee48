cmake_minimum_required(VERSION 3.20)
project(triptych VERSION 0.2.0 LANGUAGES C)

# Inside another project (FetchContent, add_subdirectory), Triptych is the library alone.
if(NOT CMAKE_SOURCE_DIR STREQUAL PROJECT_SOURCE_DIR)
  add_subdirectory(bootlogo)
  return()
endif()

enable_language(CXX)
option(TRIPTYCH_TOOLS "Build the host tools, and not only the device's programs" ON)
option(TRIPTYCH_TESTS "Build the tests" OFF)
option(TRIPTYCH_BENCH "Build the benchmarks" OFF)

include(GNUInstallDirs)
include(cmake/Compiler.cmake)
include(cmake/Subdirectories.cmake)
find_package(PkgConfig REQUIRED)
find_package(fmt REQUIRED)

# Whatever generates a header adds itself here, so that clang-tidy finds it.
add_custom_target(generated_sources)

add_subdirectory(bootlogo)
include(cmake/Unity.cmake)
include(cmake/StaticRuntime.cmake)
add_subdirectory(lib)
add_subdirectory(userspace)
if(TRIPTYCH_TOOLS)
  add_subdirectory(tools)
  add_subdirectory(qemu)
endif()
if(TRIPTYCH_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
if(TRIPTYCH_BENCH)
  add_subdirectory(bench)
endif()
