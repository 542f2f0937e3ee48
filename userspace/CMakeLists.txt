include(CheckCXXSourceCompiles)

set(static_system_libraries -static -ldeflate -ldrm -ljpeg -lminizip -lpng -lz -pthread)
if(TRIPTYCH_STATIC_RUNTIME AND NOT TRIPTYCH_SANITIZE)
  set(CMAKE_REQUIRED_LIBRARIES ${static_system_libraries})
  check_cxx_source_compiles("int main() {}" HAVE_STATIC_LIBRARIES)
  unset(CMAKE_REQUIRED_LIBRARIES)
  set(links_statically ${HAVE_STATIC_LIBRARIES})
endif()

# triptych_device_program(NAME SOURCES... LIBRARIES...): a program that runs during the boot.
# LIBRARIES are our own, each before those that it uses.
function(triptych_device_program name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;LIBRARIES")
  add_library(${name}_objects OBJECT ${arg_SOURCES})
  target_link_libraries(${name}_objects PRIVATE ${arg_LIBRARIES})
  add_executable(${name} $<TARGET_OBJECTS:${name}_objects>)
  set(libraries ${arg_LIBRARIES} triptych_system triptych_base bootlogo)
  if(links_statically)
    # By file, since the targets would bring the shared libraries along.
    list(TRANSFORM libraries REPLACE ".+" "$<TARGET_FILE:\\0>")
    list(APPEND libraries ${static_system_libraries})
  endif()
  target_link_libraries(${name} PRIVATE ${libraries})
  install(TARGETS ${name})
endfunction()

triptych_add_subdirectories()
