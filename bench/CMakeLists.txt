set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bench/bin)
add_custom_target(benchmarks)

# triptych_bench(NAME SOURCES... [LIBRARIES...] [PROGRAMS...]): a program that `make bench` runs.
function(triptych_bench name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;LIBRARIES;PROGRAMS")
  add_executable(${name} ${arg_SOURCES})
  target_link_libraries(${name} PRIVATE bench_support ${arg_LIBRARIES})
  add_dependencies(benchmarks ${name} ${arg_PROGRAMS})
endfunction()

triptych_add_subdirectories()
