triptych_bench(bench_boot
  SOURCES main.cpp side_by_side.cpp
  LIBRARIES triptych_qemu triptych_animation triptych_codec_tools)
