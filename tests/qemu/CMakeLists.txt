triptych_test(judge_test SOURCES judge_test.cpp LIBRARIES triptych_qemu)
triptych_test(boot_test GUEST SOURCES boot_test.cpp stage_kit.cpp
  LIBRARIES triptych_qemu triptych_image
  PROGRAMS initlogo bootanimation splashctl bootart bootfilm)
