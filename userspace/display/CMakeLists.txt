pkg_check_modules(LIBDRM REQUIRED IMPORTED_TARGET libdrm)

add_library(triptych_display STATIC
  boot_settings.cpp console.cpp device_seat.cpp displays.cpp drm_buffer.cpp drm_card.cpp
  drm_output.cpp drm_routes.cpp fbdev.cpp fbdev_layout.cpp hotplug.cpp low_depth.cpp mapping.cpp)
target_link_libraries(triptych_display PUBLIC triptych_system PkgConfig::LIBDRM)
