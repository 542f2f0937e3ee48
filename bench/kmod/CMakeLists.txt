add_executable(time_insmod time_insmod.cpp)
triptych_bench(bench_kmod SOURCES main.cpp LIBRARIES triptych_qemu triptych_still
  PROGRAMS time_insmod)
