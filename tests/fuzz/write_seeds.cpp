#include <cstdlib>
#include <string>

#include "base/output.hpp"
#include "fuzz/fuzz.hpp"

/// libFuzzer calls this before it reads its corpus folder.
extern "C" int LLVMFuzzerInitialize(int* /*argc*/, char*** /*argv*/) {
  if (const char* const folder = std::getenv("TRIPTYCH_FUZZ_SEEDS")) {
    int number = 0;
    for (const triptych::Bytes& seed : triptych::fuzz::seeds())
      triptych::write_file(std::string(folder) + "/seed-" + std::to_string(number++), seed);
  }
  return 0;
}
