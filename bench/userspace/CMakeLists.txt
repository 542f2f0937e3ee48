pkg_check_modules(LIBDRM REQUIRED libdrm)
add_executable(bare_spinner bare_spinner.cpp)
target_include_directories(bare_spinner SYSTEM PRIVATE ${LIBDRM_INCLUDE_DIRS})
target_link_libraries(bare_spinner PRIVATE -static -ldrm)

triptych_bench(bench_guest SOURCES main.cpp LIBRARIES triptych_qemu
  PROGRAMS bare_spinner bootanimation bootart initlogo splashctl)
