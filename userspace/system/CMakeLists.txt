add_library(triptych_system STATIC
  background.cpp command_line.cpp folder.cpp signals.cpp waiter.cpp)
target_include_directories(triptych_system PUBLIC ${PROJECT_SOURCE_DIR}/userspace)
target_link_libraries(triptych_system PUBLIC triptych_base)
target_compile_definitions(triptych_system PRIVATE TRIPTYCH_VERSION="${PROJECT_VERSION}")
