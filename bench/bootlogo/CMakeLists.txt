triptych_bench(bench_core SOURCES main.cpp byte_loop.cpp LIBRARIES triptych_codec_tools triptych_still)
target_compile_definitions(bench_core PRIVATE LOGO_PATH="${PROJECT_SOURCE_DIR}/art/logo.png")

# A loader and the kernel have no vector registers to use, so the core is measured without them.
get_target_property(sources bootlogo SOURCES)
add_library(bench_scalar_core OBJECT ${sources})
target_include_directories(bench_scalar_core PRIVATE ${PROJECT_SOURCE_DIR}/bootlogo/include)
target_link_libraries(bench_core PRIVATE bench_scalar_core)
if(CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|aarch64")
  target_compile_options(bench_scalar_core PRIVATE -mgeneral-regs-only)
endif()
