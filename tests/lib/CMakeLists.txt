triptych_add_subdirectories()

# The build's own check passes on lib/. This shows that it can fail.
set(wrong ${CMAKE_CURRENT_BINARY_DIR}/wrong-way)
file(WRITE ${wrong}/codec/reader.cpp "#include \"base/error.hpp\"\n#include \"still/logo.hpp\"\n")
add_test(NAME Layers.AnIncludeAgainstTheOrderIsNamed
  COMMAND ${CMAKE_COMMAND} -DLIB=${wrong} -P ${PROJECT_SOURCE_DIR}/lib/layers.cmake)
set_tests_properties(Layers.AnIncludeAgainstTheOrderIsNamed PROPERTIES
  PASS_REGULAR_EXPRESSION "includes still/logo.hpp" FAIL_REGULAR_EXPRESSION base/error.hpp)
