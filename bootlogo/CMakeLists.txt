# This folder stands alone: copy it into a project and add_subdirectory() it, or build it by itself.
cmake_minimum_required(VERSION 3.20)
project(bootlogo VERSION 0.1.0 LANGUAGES C)

file(GLOB sources CONFIGURE_DEPENDS src/*.c)
add_library(bootlogo STATIC ${sources})
add_library(bootlogo::bootlogo ALIAS bootlogo)
target_compile_features(bootlogo PRIVATE c_std_11)
target_compile_options(bootlogo PRIVATE -ffunction-sections -fdata-sections)
set_target_properties(bootlogo PROPERTIES POSITION_INDEPENDENT_CODE ON)
target_include_directories(bootlogo PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>)
