include_directories(.)

# Loading and relocating the shared C++ library takes longer than all else before the first frame,
# and it would be the largest file in an initramfs.
option(TRIPTYCH_STATIC_RUNTIME "Link the device's programs with a static C++ library" ON)

# triptych_device_program(NAME SOURCES... LIBRARIES...): a program that runs during the boot.
function(triptych_device_program name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;LIBRARIES")
  add_executable(${name} ${arg_SOURCES})
  target_link_libraries(${name} PRIVATE ${arg_LIBRARIES})
  if(TRIPTYCH_STATIC_RUNTIME AND NOT TRIPTYCH_SANITIZE)
    target_link_options(${name} PRIVATE -static-libstdc++ -static-libgcc)
  endif()
  install(TARGETS ${name})
endfunction()

triptych_add_subdirectories()
