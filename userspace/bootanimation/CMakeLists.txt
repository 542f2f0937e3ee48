add_library(triptych_playback STATIC
  audio.cpp controls.cpp find_animation.cpp frame_dump.cpp pacer.cpp play.cpp playback.cpp
  presenter.cpp render_offline.cpp session.cpp)
target_link_libraries(triptych_playback PUBLIC triptych_animation triptych_control triptych_display)

triptych_device_program(bootanimation SOURCES main.cpp
  LIBRARIES triptych_playback triptych_animation triptych_codec triptych_pixels triptych_control triptych_display)
# The sanitizers replace operator new themselves.
if(NOT TRIPTYCH_SANITIZE)
  target_link_libraries(bootanimation PRIVATE triptych_huge_pages)
endif()
