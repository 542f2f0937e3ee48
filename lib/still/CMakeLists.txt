add_library(triptych_still STATIC headerless.cpp row_likeness.cpp size_inference.cpp still_logo.cpp)
target_link_libraries(triptych_still PUBLIC triptych_codec)
