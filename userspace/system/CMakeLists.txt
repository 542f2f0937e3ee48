add_library(triptych_system STATIC background.cpp folder.cpp signals.cpp waiter.cpp)
target_include_directories(triptych_system PUBLIC ${PROJECT_SOURCE_DIR}/userspace)
target_link_libraries(triptych_system PUBLIC triptych_base)
