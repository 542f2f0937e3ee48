foreach(target cortex-m0 cortex-m3 cortex-a9 aarch64 x86-64 c++ sparse)
  add_test(NAME CoreFreestanding.${target} COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/check ${target})
endforeach()
add_test(NAME CoreFreestanding.EachRuleCanFail COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/controls)
