find_package(PNG REQUIRED)
triptych_bench(bench_rle565 SOURCES main.cpp LIBRARIES triptych_still PNG::PNG PROGRAMS rle565)
