add_library(triptych_control STATIC client.cpp fifo.cpp paths.cpp request.cpp server.cpp)
target_link_libraries(triptych_control PUBLIC triptych_system)
