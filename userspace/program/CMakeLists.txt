add_executable(bootanimation main.cpp)
target_link_libraries(bootanimation PRIVATE triptych_playback triptych_initlogo triptych_splashctl)
target_link_options(bootanimation PRIVATE -Wl,-Map=${CMAKE_CURRENT_BINARY_DIR}/bootanimation.map)
install(TARGETS bootanimation)

foreach(name initlogo splashctl psplash-write plymouth)
  add_custom_command(TARGET bootanimation POST_BUILD
    COMMAND ${CMAKE_COMMAND} -E create_symlink bootanimation $<TARGET_FILE_DIR:bootanimation>/${name})
  add_custom_target(${name})
  add_dependencies(${name} bootanimation)
  # That name may be the real Plymouth's, so only an initramfs and the stand-in package get it.
  if(NOT name STREQUAL plymouth)
    install(FILES $<TARGET_FILE_DIR:bootanimation>/${name} TYPE BIN)
  endif()
endforeach()

if(TRIPTYCH_STATIC_RUNTIME AND NOT TRIPTYCH_SANITIZE)
  add_library(triptych_left_out STATIC left_out.cpp)
  pkg_check_modules(FREETYPE REQUIRED IMPORTED_TARGET freetype2)
  target_link_libraries(triptych_left_out PRIVATE PkgConfig::FREETYPE)
  target_link_libraries(bootanimation PRIVATE triptych_left_out)
  set_target_properties(bootanimation PROPERTIES
    CXX_LINKER_LAUNCHER ${CMAKE_CURRENT_SOURCE_DIR}/link-statically
    LINK_DEPENDS "${CMAKE_CURRENT_SOURCE_DIR}/link-statically;${CMAKE_CURRENT_SOURCE_DIR}/no_unwinding.ld")
endif()
