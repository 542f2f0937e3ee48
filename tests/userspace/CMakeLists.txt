pkg_check_modules(LIBDEFLATE REQUIRED IMPORTED_TARGET libdeflate)

triptych_test(userspace_test
  SOURCES command_line_test.cpp control_test.cpp display_test.cpp offline_test.cpp
    playback_test.cpp plymouth_test.cpp prompt_test.cpp request_test.cpp session_test.cpp
  LIBRARIES triptych_playback PkgConfig::LIBDEFLATE
  PROGRAMS bootanimation initlogo splashctl)

triptych_test(userspace_guest_test GUEST QUICK Initlogo.*:Player/0.* MORE *
  SOURCES guest_initlogo_test.cpp guest_player_test.cpp guest_prompt_test.cpp
  LIBRARIES triptych_still triptych_qemu PkgConfig::LIBDEFLATE
  PROGRAMS bootanimation initlogo splashctl)

if(TRIPTYCH_STATIC_RUNTIME AND NOT TRIPTYCH_SANITIZE AND CMAKE_BUILD_TYPE STREQUAL Release)
  add_test(NAME Program.IsOneSmallFileWithNothingOfTheHostTools
    COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/check-program $<TARGET_FILE:bootanimation>
      ${PROJECT_BINARY_DIR}/userspace/program/bootanimation.map)
endif()
