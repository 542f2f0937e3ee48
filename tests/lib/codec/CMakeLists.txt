find_package(JPEG REQUIRED)
find_package(ZLIB REQUIRED)

# Files written from their specifications, for the tests and the fuzzers' seeds.
add_library(sample_files STATIC sample_files.cpp ../container/sample_partitions.cpp)
triptych_builds_byte_vectors(sample_files)
target_link_libraries(sample_files PUBLIC test_support PRIVATE JPEG::JPEG ZLIB::ZLIB)

# One program for all that reads or writes still pictures, so that GoogleTest is compiled once.
set(container ../container)
set(rle565 ../../tools/rle565)
triptych_test(image_test
  SOURCES
    artwork_test.cpp decoders_test.cpp formats_test.cpp other_programs.cpp read_ahead_test.cpp
    writers_test.cpp ../pixels/visibility_test.cpp ${container}/file_list_test.cpp
    ../pixels/quantize_test.cpp ../pixels/transform_test.cpp ../still/still_logo_test.cpp
    ${container}/folder_test.cpp ${container}/mediatek_test.cpp ${container}/qualcomm_test.cpp
    ${rle565}/filters_test.cpp ${rle565}/limits_test.cpp ${rle565}/rle565_test.cpp
  LIBRARIES sample_files triptych_container ZLIB::ZLIB
  PROGRAMS rle565 to565 from565)
