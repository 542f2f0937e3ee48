find_package(Threads REQUIRED)
find_package(nlohmann_json REQUIRED)
pkg_check_modules(minizip REQUIRED IMPORTED_TARGET minizip)

add_executable(bootart
  main.cpp commands.cpp
  animate.cpp animation_writer.cpp frame_source.cpp kit.cpp preview.cpp progress.cpp
  shine_animation.cpp subject.cpp text.cpp zip_writer.cpp)
target_include_directories(bootart PRIVATE ${PROJECT_SOURCE_DIR}/tools)
target_link_libraries(bootart PRIVATE triptych_animation triptych_image_tools
  PkgConfig::minizip nlohmann_json::nlohmann_json Threads::Threads)
# Each file would spend most of its time on the same standard headers.
set_target_properties(bootart PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 12)
install(TARGETS bootart)
