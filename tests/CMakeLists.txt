find_package(GTest REQUIRED)
include(GoogleTest)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests/bin)

# triptych_test(NAME SOURCES... [LIBRARIES...] [PROGRAMS...] [GUEST])
# PROGRAMS are the targets that the tests run. GUEST tests boot QEMU: the cases of one such program
# run in one process, so that they can share a boot.
function(triptych_test name)
  cmake_parse_arguments(PARSE_ARGV 1 arg GUEST "" "SOURCES;LIBRARIES;PROGRAMS")
  add_executable(${name} ${arg_SOURCES})
  target_link_libraries(${name} PRIVATE test_support GTest::gmock_main ${arg_LIBRARIES})
  # Tests spend their time being compiled, not run.
  target_compile_options(${name} PRIVATE -O0)
  if(arg_PROGRAMS)
    add_dependencies(${name} ${arg_PROGRAMS})
  endif()
  if(arg_GUEST)
    add_test(NAME ${name} COMMAND ${name})
    set_tests_properties(${name} PROPERTIES LABELS guest TIMEOUT 1200 COST 100)
  else()
    gtest_discover_tests(${name} DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60 NO_PRETTY_VALUES
      PROPERTIES TIMEOUT 600)
  endif()
endfunction()

triptych_add_subdirectories()
