pkg_check_modules(STB REQUIRED IMPORTED_TARGET stb)
pkg_check_modules(LIBDEFLATE REQUIRED IMPORTED_TARGET libdeflate)

# Apart from the tests, so that it is optimised.
add_library(animation_reference STATIC reference.cpp)
target_link_libraries(animation_reference PUBLIC test_support PRIVATE PkgConfig::STB)

triptych_test(animation_test
  SOURCES corpus_test.cpp description_test.cpp limits_test.cpp loading_test.cpp overlays_test.cpp
    player_test.cpp renderer_test.cpp shine_test.cpp timeline_test.cpp
  LIBRARIES triptych_animation animation_reference PkgConfig::LIBDEFLATE)
if(TRIPTYCH_SANITIZE)
  target_compile_definitions(animation_test PRIVATE TRIPTYCH_SANITIZED)
endif()

add_executable(compare_kernels compare_kernels.cpp)
target_link_libraries(compare_kernels PRIVATE triptych_animation)
add_test(NAME Kernels.EqualScalarOnThisCpu COMMAND compare_kernels)
foreach(cpu arm aarch64)
  add_test(NAME Kernels.EqualScalarOn_${cpu} COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/compare-neon ${cpu})
  set_tests_properties(Kernels.EqualScalarOn_${cpu} PROPERTIES SKIP_RETURN_CODE 77)
endforeach()
