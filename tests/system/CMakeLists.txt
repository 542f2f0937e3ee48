# Only `make test-system` builds and runs this.
add_executable(system_test EXCLUDE_FROM_ALL booting_system.cpp console_reader.cpp films.cpp
  grub_test.cpp init_test.cpp unlock_test.cpp
  ${PROJECT_SOURCE_DIR}/qemu/bootfilm/film_gif.cpp
  ${PROJECT_SOURCE_DIR}/qemu/bootfilm/kit_pictures.cpp)
target_link_libraries(system_test PRIVATE
  test_support GTest::gmock_main triptych_qemu triptych_animation triptych_codec_tools triptych_still)
