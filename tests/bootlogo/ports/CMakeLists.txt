# The part of the UEFI loader that needs no firmware.
set(ports ${PROJECT_SOURCE_DIR}/bootlogo/ports)
add_library(loader_settings STATIC
  ${ports}/uefi/command_line.cpp ${ports}/uefi/settings.cpp ${ports}/uefi/text.cpp)
target_include_directories(loader_settings PUBLIC ${ports})
target_link_libraries(loader_settings PUBLIC bootlogo)

# The rest of it, which `make loader` builds. This target only shows it to clang-tidy.
find_path(GNU_EFI_INCLUDE efi.h PATH_SUFFIXES efi)
if(GNU_EFI_INCLUDE AND CMAKE_SYSTEM_PROCESSOR STREQUAL x86_64)
  file(GLOB sources CONFIGURE_DEPENDS ${ports}/uefi/*.cpp)
  list(FILTER sources EXCLUDE REGEX "/(command_line|runtime|settings|text).cpp$")
  add_library(loader_for_lint OBJECT EXCLUDE_FROM_ALL ${sources})
  target_include_directories(loader_for_lint SYSTEM PRIVATE ${GNU_EFI_INCLUDE} ${GNU_EFI_INCLUDE}/x86_64)
  target_compile_definitions(loader_for_lint PRIVATE GNU_EFI_USE_MS_ABI)
  target_compile_options(loader_for_lint PRIVATE -fshort-wchar)
  target_link_libraries(loader_for_lint PRIVATE bootlogo)
endif()

# The manual's example, as it stands there.
set(manual ${PROJECT_SOURCE_DIR}/docs/two-logos.md)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${manual})
file(READ ${manual} text)
string(REGEX MATCH "```c\n([^`]*)```" block "${text}")
file(CONFIGURE OUTPUT example.c CONTENT "${CMAKE_MATCH_1}" @ONLY)
add_library(sequence_example OBJECT ${CMAKE_CURRENT_BINARY_DIR}/example.c)
target_include_directories(sequence_example PRIVATE example)
target_link_libraries(sequence_example PUBLIC bootlogo)

triptych_test(ports_test
  SOURCES example_test.cpp handover_test.cpp sequence_test.cpp settings_test.cpp
  LIBRARIES loader_settings sequence_example)
triptych_test(loaders_test GUEST QUICK Uefi*Another*:Uefi*BothLogos* MORE Uefi*
  SOURCES arm64_test.cpp boot_support.cpp uefi_test.cpp vexpress_test.cpp ../../qemu/stage_kit.cpp
  LIBRARIES triptych_qemu triptych_still triptych_codec_tools)
