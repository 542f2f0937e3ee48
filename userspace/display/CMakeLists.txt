pkg_check_modules(LIBDRM REQUIRED IMPORTED_TARGET libdrm)

add_library(triptych_display STATIC
  boot_settings.cpp console.cpp device_seat.cpp displays.cpp fbcon.cpp hotplug.cpp mapping.cpp
  drm/buffer.cpp drm/card.cpp drm/output.cpp drm/routes.cpp
  fbdev/fbdev.cpp fbdev/layout.cpp fbdev/low_depth.cpp
  watch/console_watch.cpp watch/keyboards.cpp watch/readers.cpp)
target_link_libraries(triptych_display PUBLIC triptych_system PkgConfig::LIBDRM)
