add_library(bootlogo_test_kit STATIC kit/bmp_samples.cpp kit/samples.cpp kit/screen.cpp)
triptych_builds_byte_vectors(bootlogo_test_kit)
target_link_libraries(bootlogo_test_kit PUBLIC test_support)

triptych_test(bootlogo_test
  SOURCES bmp_test.cpp corpus_test.cpp draw_test.cpp open_test.cpp other_decoder.cpp status_test.cpp
  LIBRARIES bootlogo_test_kit)

add_subdirectory(ports)

# What follows brings its own sanitizers and compilers.
if(TRIPTYCH_SANITIZE)
  return()
endif()

# Gives a test program its own copy of the core, compiled with these options.
function(link_own_core program)
  get_target_property(sources bootlogo SOURCES)
  add_library(${program}_core OBJECT ${sources})
  target_include_directories(${program}_core PRIVATE ${PROJECT_SOURCE_DIR}/bootlogo/include)
  target_compile_options(${program}_core PRIVATE ${ARGN})
  set_target_properties(${program}_core PROPERTIES EXPORT_COMPILE_COMMANDS OFF UNITY_BUILD OFF)
  target_link_libraries(${program} PRIVATE ${program}_core)
endfunction()

function(link_sanitized_core program)
  link_own_core(${program} -fsanitize=address,undefined -fno-sanitize-recover=all -g1 ${ARGN})
  # GCC 12's AddressSanitizer can crash in a PIE where the kernel randomises 32 address bits.
  target_link_options(${program} PRIVATE -fsanitize=address,undefined -no-pie)
endfunction()

link_sanitized_core(bootlogo_test)

# A build for size takes other paths, and ARM's char is unsigned: the same tests again.
add_executable(bootlogo_small_test $<TARGET_OBJECTS:bootlogo_test>)
set_target_properties(bootlogo_small_test PROPERTIES LINKER_LANGUAGE CXX)
target_link_libraries(bootlogo_small_test PRIVATE bootlogo_test_kit GTest::gmock_main)
link_sanitized_core(bootlogo_small_test -Os -funsigned-char)
add_test(NAME CoreBuiltForSize COMMAND bootlogo_small_test --gtest_filter=-CoreCorpus.*)

# AddressSanitizer can run neither beside these hooks nor under a cap on memory.
triptych_test(bootlogo_access_test
  SOURCES access_log.cpp access_test.cpp limits_test.cpp LIBRARIES bootlogo_test_kit)
link_own_core(bootlogo_access_test -fsanitize=thread)

add_subdirectory(consumer)
add_subdirectory(freestanding)
