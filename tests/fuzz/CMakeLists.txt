# Each NAME_fuzzer.cpp here is a target. See README.md.
file(GLOB fuzzers CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *_fuzzer.cpp)
add_custom_target(fuzzers)
add_library(fuzz_seeds OBJECT write_seeds.cpp)
target_link_libraries(fuzz_seeds PUBLIC test_support)

foreach(source IN LISTS fuzzers)
  get_filename_component(name ${source} NAME_WE)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${source})
  file(STRINGS ${source} libraries REGEX "^// libraries: ")
  string(REPLACE "// libraries: " "" libraries "${libraries}")
  separate_arguments(libraries)
  add_executable(${name} EXCLUDE_FROM_ALL ${source})
  target_link_libraries(${name} PRIVATE fuzz_seeds ${libraries})
  target_link_options(${name} PRIVATE -fsanitize=fuzzer)
  add_dependencies(fuzzers ${name})

  string(REGEX REPLACE "_fuzzer$" "" parser ${name})
  add_test(NAME Fuzz.${parser}
    COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/run ${parser} -seed=1 -runs=20000 -max_total_time=5)
  set_tests_properties(Fuzz.${parser} PROPERTIES RESOURCE_LOCK fuzz_build TIMEOUT 1200
    ENVIRONMENT "TRIPTYCH_BUILD=${PROJECT_BINARY_DIR};JOBS=1")
endforeach()
