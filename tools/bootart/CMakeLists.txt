find_package(Threads REQUIRED)
find_package(nlohmann_json REQUIRED)
pkg_check_modules(minizip REQUIRED IMPORTED_TARGET minizip)

add_executable(bootart
  main.cpp commands.cpp
  animate.cpp animation_writer.cpp files.cpp gif_timing.cpp kit.cpp part_source.cpp preview.cpp
  shine_animation.cpp subject.cpp text.cpp unzipped.cpp zip_writer.cpp
  check/animation_rules.cpp check/check.cpp check/container_rules.cpp check/frame_rules.cpp
  check/frame_survey.cpp check/kit_rules.cpp check/mend.cpp check/mend_animation.cpp
  check/quirk_rules.cpp check/report.cpp check/still_rules.cpp check/zip_rules.cpp)
target_include_directories(bootart PRIVATE ${PROJECT_SOURCE_DIR}/tools)
target_link_libraries(bootart PRIVATE triptych_animation triptych_container triptych_image_tools
  PkgConfig::minizip nlohmann_json::nlohmann_json Threads::Threads)
install(TARGETS bootart)
