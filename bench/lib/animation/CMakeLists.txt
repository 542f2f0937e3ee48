pkg_check_modules(LIBDEFLATE REQUIRED IMPORTED_TARGET libdeflate)
triptych_bench(bench_animation
  SOURCES ffmpeg_race.cpp kernels.cpp lateness.cpp main.cpp samples.cpp scaling.cpp
  LIBRARIES triptych_animation PkgConfig::LIBDEFLATE
  PROGRAMS bootanimation)
