add_library(triptych_base STATIC
  error.cpp exit_status.cpp geometry.cpp input.cpp log.cpp output.cpp output_folder.cpp
  parse.cpp process.cpp progress.cpp temp_dir.cpp utf8.cpp)
target_include_directories(triptych_base PUBLIC ${PROJECT_SOURCE_DIR}/lib)
target_link_libraries(triptych_base PUBLIC bootlogo fmt::fmt)

if(TRIPTYCH_TOOLS)
  target_sources(triptych_base PRIVATE command.cpp)
endif()
# Parsing arguments is never hot, and CLI11 would be the largest part of each program.
set_source_files_properties(command.cpp PROPERTIES
  COMPILE_OPTIONS -Os COMPILE_DEFINITIONS TRIPTYCH_VERSION="${PROJECT_VERSION}")
