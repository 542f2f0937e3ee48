find_package(Threads REQUIRED)
find_package(nlohmann_json REQUIRED)
pkg_check_modules(minizip REQUIRED IMPORTED_TARGET minizip)

add_executable(bootart
  main.cpp commands.cpp files.cpp kit.cpp preview.cpp subject.cpp text.cpp unzipped.cpp
  animate/animate.cpp animate/animation_writer.cpp animate/gif_timing.cpp animate/part_source.cpp
  animate/shine_animation.cpp animate/zip_writer.cpp
  check/animation_rules.cpp check/check.cpp check/container_rules.cpp check/frame_rules.cpp
  check/frame_survey.cpp check/kit_rules.cpp check/mend.cpp check/mend_animation.cpp
  check/quirk_rules.cpp check/report.cpp check/still_rules.cpp check/zip_rules.cpp)
target_include_directories(bootart PRIVATE ${PROJECT_SOURCE_DIR}/tools)
target_link_libraries(bootart PRIVATE triptych_animation triptych_container triptych_codec_tools triptych_still
  PkgConfig::minizip nlohmann_json::nlohmann_json Threads::Threads)
install(TARGETS bootart)
