add_executable(fbprobe fbprobe.cpp)

# Tests share a boot. Those that need a fresh one are listed first, and those that panic last.
triptych_test(kmod_test GUEST QUICK -OnSimpledrm*:*TwoHundredRounds*
  SOURCES fixture.cpp framebuffer.cpp
    splashfb_test.cpp layout_test.cpp input_test.cpp notifier_test.cpp
    handover_test.cpp console_test.cpp stress_test.cpp mapped_console_test.cpp simpledrm_test.cpp
  LIBRARIES triptych_qemu triptych_codec_tools
  PROGRAMS fbprobe)
set_tests_properties(kmod_test PROPERTIES COST 200)
