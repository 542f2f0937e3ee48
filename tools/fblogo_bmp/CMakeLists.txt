# A step of `make modules LOGO=`, and not installed.
add_executable(fblogo_bmp EXCLUDE_FROM_ALL main.cpp)
target_link_libraries(fblogo_bmp PRIVATE triptych_codec_tools)
set_target_properties(fblogo_bmp PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/kmod)
