add_library(triptych_qemu STATIC
  rig/camera.cpp rig/channel.cpp rig/guest.cpp rig/machine.cpp
  bootfilm/judge.cpp bootfilm/timeline.cpp)
target_include_directories(triptych_qemu PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(triptych_qemu PUBLIC triptych_base)
target_compile_definitions(triptych_qemu PRIVATE
  SOURCE_DIR="${PROJECT_SOURCE_DIR}" BUILD_DIR="${PROJECT_BINARY_DIR}")

add_executable(bootfilm
  bootfilm/film_boot.cpp bootfilm/film_gif.cpp bootfilm/kit_pictures.cpp bootfilm/main.cpp)
target_link_libraries(bootfilm PRIVATE triptych_qemu triptych_animation triptych_codec_tools triptych_still)
