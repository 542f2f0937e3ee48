find_package(GTest REQUIRED)
include(GoogleTest)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests/bin)

# guest_run(NAME PROGRAM FILTER [KERNEL]): some of a program's cases, on that kernel or the default.
function(guest_run name program filter)
  add_test(NAME ${name} COMMAND ${program} --gtest_filter=${filter})
  set_tests_properties(${name} PROPERTIES LABELS guest TIMEOUT 1800 COST 100)
  if(ARGN)
    set_tests_properties(${name} PROPERTIES ENVIRONMENT TRIPTYCH_TEST_KERNEL=${ARGN})
  endif()
endfunction()

# triptych_test(NAME SOURCES... [LIBRARIES...] [PROGRAMS...] [GUEST [QUICK FILTER] [MORE FILTER]])
# PROGRAMS are the targets that the tests run. GUEST tests boot QEMU: the cases of one such program
# run in one process, so that they can share a boot. `make test` runs those that QUICK names,
# and `make test-all` also the others that MORE names.
function(triptych_test name)
  cmake_parse_arguments(PARSE_ARGV 1 arg GUEST "QUICK;MORE" "SOURCES;LIBRARIES;PROGRAMS")
  add_executable(${name} ${arg_SOURCES})
  target_link_libraries(${name} PRIVATE test_support GTest::gmock_main ${arg_LIBRARIES})
  # Tests spend their time being compiled, not run.
  target_compile_options(${name} PRIVATE -O0)
  if(arg_PROGRAMS)
    add_dependencies(${name} ${arg_PROGRAMS})
  endif()
  if(arg_GUEST)
    guest_run(${name} ${name} "$<IF:$<BOOL:${arg_QUICK}>,${arg_QUICK},*>")
    if(arg_MORE)
      guest_run(${name}@more ${name} ${arg_MORE}-${arg_QUICK})
    endif()
  else()
    gtest_discover_tests(${name} DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60 NO_PRETTY_VALUES
      PROPERTIES TIMEOUT 600)
  endif()
endfunction()

triptych_add_subdirectories()

# What `make test-all` and `make test-simpledrm` boot besides.
guest_run(kmod_test@stress kmod_test *TwoHundredRounds*)
guest_run(kmod_test@6.1 kmod_test -OnSimpledrm* 6.1)
guest_run(kmod_test@latest kmod_test -OnSimpledrm* latest)
guest_run(kmod_test@simpledrm kmod_test OnSimpledrm* 6.12-simpledrm)
guest_run(boot_test@6.1 boot_test *AcrossTheDriverChange 6.1)
guest_run(boot_test@latest boot_test *AcrossTheDriverChange latest)
guest_run(boot_test@simpledrm boot_test *AcrossTheDriverChange 6.12-simpledrm)
guest_run(loaders_test@vexpress loaders_test UBootCommand*:Vexpress*)
guest_run(loaders_test@arm64 loaders_test Arm64*)
