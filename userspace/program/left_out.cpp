// What the libraries refer to and the device has no use for. A static link takes each function
// here in place of the one of the same name (ld's --wrap), and so leaves that one's code out.

#include <cstddef>
#include <cstdlib>

// NOLINTBEGIN(bugprone-reserved-identifier, readability-identifier-naming): ld fixes these names.
extern "C" {

// 47 KB, to spell the type of an exception that nobody has caught.
char* __wrap___cxa_demangle(const char* /*name*/, char* /*buffer*/, std::size_t* /*length*/,
                            int* status) {
  *status = -1;
  return nullptr;
}

// 99 KB of libjpeg-turbo's encoder, which shares a file with the decoder's choice of SIMD.
void __wrap_jsimd_huff_encode_one_block_sse2() { std::abort(); }
char __wrap_jconst_huff_encode_one_block;

}  // extern "C"
// NOLINTEND(bugprone-reserved-identifier, readability-identifier-naming)
