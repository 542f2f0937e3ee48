# usage: cmake -DLIB=FOLDER -P layers.cmake
# Fails if a file under FOLDER includes a header from a folder that its own may not use. All of lib/
# is on one include path, so the compiler would not notice.
cmake_minimum_required(VERSION 3.20)

# layer(FOLDERS... [USES FOLDER...]): each may use the others, USES, and all that those may use.
macro(layer)
  cmake_parse_arguments(arg "" "" USES ${ARGN})
  set(allowed ${arg_UNPARSED_ARGUMENTS})
  foreach(used IN LISTS arg_USES)
    list(APPEND allowed ${allowed_in_${used}})
  endforeach()
  foreach(folder IN LISTS arg_UNPARSED_ARGUMENTS)
    set(allowed_in_${folder} ${allowed})
  endforeach()
endmacro()

layer(base)
layer(pixels USES base)
layer(codec USES pixels)
layer(still USES codec)
layer(container USES still)
layer(animation/zip USES codec)
layer(animation/draw animation/overlay USES animation/zip)
layer(animation/play USES animation/draw)

set(layer_of_path "^(animation/)?[^/]+")
file(GLOB_RECURSE files RELATIVE ${LIB} ${LIB}/*.cpp ${LIB}/*.hpp)
foreach(file IN LISTS files)
  string(REGEX MATCH ${layer_of_path} folder ${file})
  file(STRINGS ${LIB}/${file} lines REGEX "^#include \".*/")
  foreach(line IN LISTS lines)
    string(REGEX REPLACE "^#include \"([^\"]*)\".*" "\\1" header "${line}")
    string(REGEX MATCH ${layer_of_path} used ${header})
    if(NOT used IN_LIST allowed_in_${folder})
      message(SEND_ERROR "lib/${file} includes ${header}, but ${folder} may not use ${used}")
    endif()
  endforeach()
endforeach()
