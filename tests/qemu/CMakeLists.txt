triptych_test(judge_test SOURCES bootfilm/judge_test.cpp LIBRARIES triptych_qemu)
triptych_test(boot_test GUEST QUICK *AcrossTheDriverChange:*Control*:*Refuses* MORE *
  SOURCES demo/boot_test.cpp stage_kit.cpp
  LIBRARIES triptych_qemu triptych_still triptych_codec_tools
  PROGRAMS initlogo bootanimation splashctl bootart bootfilm)
