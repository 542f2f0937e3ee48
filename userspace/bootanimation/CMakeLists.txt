add_library(triptych_playback STATIC
  audio.cpp command.cpp controls.cpp find_animation.cpp frame_dump.cpp pacer.cpp play.cpp
  playback.cpp presenter.cpp render_offline.cpp session.cpp still.cpp)
target_link_libraries(triptych_playback
  PUBLIC triptych_animation triptych_control triptych_display triptych_initlogo triptych_plymouth)
