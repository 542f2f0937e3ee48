find_package(Threads REQUIRED)
find_package(nlohmann_json REQUIRED)
pkg_check_modules(minizip REQUIRED IMPORTED_TARGET minizip)

# Apart, so that a fuzz target can link it.
add_library(plymouth_themes STATIC
  plymouth/script.cpp plymouth/script_syntax.cpp plymouth/script_theme.cpp plymouth/theme.cpp
  plymouth/two_step.cpp text.cpp)
target_include_directories(plymouth_themes PUBLIC ${PROJECT_SOURCE_DIR}/tools)
target_link_libraries(plymouth_themes PUBLIC triptych_animation)

add_executable(bootart
  main.cpp commands.cpp files.cpp kit.cpp kit_bmp.cpp layout.cpp preview.cpp subject.cpp
  unzipped.cpp
  animate/animate.cpp animate/animation_writer.cpp animate/motion.cpp animate/movie_timing.cpp
  animate/part_source.cpp animate/resize.cpp animate/zip_writer.cpp
  check/animation_rules.cpp check/check.cpp check/container_rules.cpp check/frame_rules.cpp
  check/frame_survey.cpp check/kit_rules.cpp check/mend.cpp check/mend_animation.cpp
  check/quirk_rules.cpp check/report.cpp check/still_rules.cpp check/zip_rules.cpp
  plymouth/import.cpp plymouth/show_writer.cpp)
target_link_libraries(bootart PRIVATE plymouth_themes triptych_animation triptych_container
  triptych_codec_tools triptych_still PkgConfig::minizip nlohmann_json::nlohmann_json
  Threads::Threads)
install(TARGETS bootart)
