triptych_device_program(splashctl SOURCES main.cpp splashctl.cpp
  LIBRARIES triptych_control triptych_display)

# One file under two names, to keep an initramfs small.
add_custom_command(TARGET splashctl POST_BUILD
  COMMAND ${CMAKE_COMMAND} -E create_symlink splashctl $<TARGET_FILE_DIR:splashctl>/psplash-write)
install(FILES $<TARGET_FILE_DIR:splashctl>/psplash-write TYPE BIN)
