find_package(nlohmann_json REQUIRED)
find_package(ZLIB REQUIRED)
triptych_test(bootart_test
  SOURCES animate_test.cpp build_test.cpp check_test.cpp container_test.cpp corpus_test.cpp
    fix_test.cpp other_programs.cpp output_test.cpp preview_test.cpp workbench.cpp
    cases_test.cpp layout_test.cpp movies_test.cpp resize_test.cpp theme_test.cpp
  LIBRARIES nlohmann_json::nlohmann_json ZLIB::ZLIB
  PROGRAMS bootart rle565)
