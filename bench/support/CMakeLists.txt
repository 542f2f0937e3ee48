add_library(bench_support STATIC report.cpp timing.cpp)
target_include_directories(bench_support PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(bench_support PUBLIC test_support)
