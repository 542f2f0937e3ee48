triptych_bench(bench_guest SOURCES main.cpp LIBRARIES triptych_qemu
  PROGRAMS bootanimation bootart initlogo splashctl)
