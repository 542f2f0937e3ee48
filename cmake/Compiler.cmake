set(CMAKE_C_STANDARD 11)
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release)
endif()
set(CMAKE_C_FLAGS_RELEASE -O2)
set(CMAKE_CXX_FLAGS_RELEASE -O2)

# Designated initializers leave members at their defaults on purpose.
add_compile_options(-Wall -Wextra -Wno-missing-field-initializers -ffunction-sections -fdata-sections)
add_compile_definitions(_FILE_OFFSET_BITS=64)
add_link_options(-Wl,--gc-sections -Wl,--as-needed)

option(TRIPTYCH_WERROR "Treat warnings as errors" OFF)
if(TRIPTYCH_WERROR)
  add_compile_options(-Werror)
endif()
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
  # GCC 12 sees overlaps in std::string's operator+ that are not there.
  add_compile_options(-Wno-restrict)
endif()

# triptych_builds_byte_vectors(TARGET): GCC 16 takes a push_back on a full vector for an overrun.
function(triptych_builds_byte_vectors target)
  if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_COMPILER_VERSION VERSION_GREATER_EQUAL 16)
    target_compile_options(${target} PRIVATE -Wno-array-bounds -Wno-stringop-overflow)
  endif()
endfunction()

set(TRIPTYCH_SANITIZE "" CACHE STRING "Sanitizers for everything, such as address,undefined")
if(TRIPTYCH_SANITIZE)
  add_compile_options(-fsanitize=${TRIPTYCH_SANITIZE} -fno-sanitize-recover=all -g1)
  add_link_options(-fsanitize=${TRIPTYCH_SANITIZE})
endif()

# triptych_vectorise(SOURCE...): GCC vectorises loops over rows only at -O3.
function(triptych_vectorise)
  set_source_files_properties(${ARGN} PROPERTIES COMPILE_OPTIONS $<$<CONFIG:Release>:-O3>)
endfunction()
