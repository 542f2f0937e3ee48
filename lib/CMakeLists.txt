triptych_format_without_libfmt()
triptych_add_subdirectories()

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.hpp)
add_custom_command(OUTPUT layers.checked DEPENDS layers.cmake ${sources}
  COMMAND ${CMAKE_COMMAND} -DLIB=${CMAKE_CURRENT_SOURCE_DIR} -P ${CMAKE_CURRENT_SOURCE_DIR}/layers.cmake
  COMMAND ${CMAKE_COMMAND} -E touch layers.checked
  COMMENT "Checking the direction of lib's includes")
add_custom_target(check_layers ALL DEPENDS layers.checked)
