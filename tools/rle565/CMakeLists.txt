find_package(nlohmann_json REQUIRED)

add_executable(rle565 main.cpp decode.cpp encode.cpp info.cpp paths.cpp)
target_link_libraries(rle565
  PRIVATE triptych_any_format triptych_codec_tools triptych_still nlohmann_json::nlohmann_json)

add_library(filters565 STATIC filters.cpp filter_program.cpp)
target_link_libraries(filters565 PUBLIC triptych_codec_tools triptych_still)
add_executable(to565 to565_main.cpp)
add_executable(from565 from565_main.cpp)
target_link_libraries(to565 PRIVATE filters565)
target_link_libraries(from565 PRIVATE filters565)
# Android's tree builds to565 under this name.
add_custom_command(TARGET to565 POST_BUILD
  COMMAND ${CMAKE_COMMAND} -E create_symlink to565 $<TARGET_FILE_DIR:to565>/rgb2565)

install(TARGETS rle565 to565 from565)
install(FILES $<TARGET_FILE_DIR:to565>/rgb2565 TYPE BIN)
