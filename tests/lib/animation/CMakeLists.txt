pkg_check_modules(STB REQUIRED IMPORTED_TARGET stb)
pkg_check_modules(LIBDEFLATE REQUIRED IMPORTED_TARGET libdeflate)

# Apart from the tests, so that it is optimised.
add_library(animation_reference STATIC reference.cpp)
target_link_libraries(animation_reference PUBLIC test_support PRIVATE PkgConfig::STB)

triptych_test(animation_test
  SOURCES corpus_test.cpp zip/description_test.cpp zip/limits_test.cpp zip/loading_test.cpp
    draw/renderer_test.cpp overlay/overlays_test.cpp
    play/player_test.cpp play/shine_test.cpp play/timeline_test.cpp
  LIBRARIES triptych_animation animation_reference PkgConfig::LIBDEFLATE)
if(TRIPTYCH_SANITIZE)
  target_compile_definitions(animation_test PRIVATE TRIPTYCH_SANITIZED)
endif()

add_executable(compare_kernels draw/compare_kernels.cpp)
target_link_libraries(compare_kernels PRIVATE triptych_animation)
add_test(NAME Kernels.EqualScalarOnThisCpu COMMAND compare_kernels)
foreach(cpu arm aarch64)
  add_test(NAME Kernels.EqualScalarOn_${cpu} COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/draw/compare-neon ${cpu})
  set_tests_properties(Kernels.EqualScalarOn_${cpu} PROPERTIES SKIP_RETURN_CODE 77)
endforeach()
