pkg_check_modules(LIBDEFLATE REQUIRED IMPORTED_TARGET libdeflate)

triptych_test(userspace_test
  SOURCES command_line_test.cpp control_test.cpp display_test.cpp offline_test.cpp
    playback_test.cpp request_test.cpp session_test.cpp
  LIBRARIES triptych_playback PkgConfig::LIBDEFLATE
  PROGRAMS bootanimation initlogo splashctl)

triptych_test(userspace_guest_test GUEST
  SOURCES guest_initlogo_test.cpp guest_player_test.cpp
  LIBRARIES triptych_still triptych_qemu PkgConfig::LIBDEFLATE
  PROGRAMS bootanimation initlogo splashctl)
