add_library(triptych_plymouth STATIC bridge.cpp command.cpp protocol.cpp)
target_link_libraries(triptych_plymouth PUBLIC triptych_prompt)
