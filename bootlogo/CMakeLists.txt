# This folder stands alone: copy it into a project and add_subdirectory() it, or build it by itself.
cmake_minimum_required(VERSION 3.20)
project(bootlogo VERSION 0.2.0 DESCRIPTION "Draws boot logos with no heap and no libc" LANGUAGES C)

file(GLOB sources CONFIGURE_DEPENDS src/*.c)
add_library(bootlogo STATIC ${sources})
add_library(bootlogo::bootlogo ALIAS bootlogo)
target_compile_features(bootlogo PRIVATE c_std_11)
target_compile_options(bootlogo PRIVATE -ffunction-sections -fdata-sections)
target_include_directories(bootlogo PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>)

if(CMAKE_SYSTEM_NAME STREQUAL Generic)
  target_compile_options(bootlogo PRIVATE -ffreestanding)
elseif(NOT DEFINED CMAKE_POSITION_INDEPENDENT_CODE)
  set_target_properties(bootlogo PROPERTIES POSITION_INDEPENDENT_CODE ON)
endif()

# A project that embeds the library does not want it among its own installed files.
set(is_ours OFF)
if(CMAKE_PROJECT_NAME MATCHES "^(bootlogo|triptych)$")
  set(is_ours ON)
endif()
if(is_ours AND NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release)
endif()
option(BOOTLOGO_INSTALL "Install the library, its headers and its package files" ${is_ours})
if(BOOTLOGO_INSTALL)
  include(cmake/Install.cmake)
endif()
