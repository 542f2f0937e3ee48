#include "animation/draw/row_kernels.hpp"

#if defined(__arm__)
#include <asm/hwcap.h>
#include <sys/auxv.h>
#endif

namespace triptych {

// Each is row_loops.cpp, compiled with other flags.
extern const RowKernels scalar_kernels;
extern const RowKernels ssse3_kernels;
extern const RowKernels avx2_kernels;
extern const RowKernels avx512_kernels;
extern const RowKernels neon_kernels;

std::vector<const RowKernels*> supported_row_kernels() {
  std::vector<const RowKernels*> sets{&scalar_kernels};
#if defined(TRIPTYCH_X86_KERNELS)
  if (__builtin_cpu_supports("ssse3"))
    sets.push_back(&ssse3_kernels);
  if (__builtin_cpu_supports("avx2"))
    sets.push_back(&avx2_kernels);
  if (__builtin_cpu_supports("avx512bw"))
    sets.push_back(&avx512_kernels);
#elif defined(TRIPTYCH_NEON_KERNELS) && defined(__arm__)
  if ((getauxval(AT_HWCAP) & HWCAP_NEON) != 0)
    sets.push_back(&neon_kernels);
#elif defined(TRIPTYCH_NEON_KERNELS)
  sets.push_back(&neon_kernels);
#endif
  return sets;
}

const RowKernels& row_kernels() {
  static const RowKernels& fastest = *supported_row_kernels().back();
  return fastest;
}

}  // namespace triptych
