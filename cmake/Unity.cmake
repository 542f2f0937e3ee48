# Most of a C++ file's compile time goes into the standard headers, so each target defined after
# this parses them once. The core stays apart: a loader links only the files that it calls.
option(TRIPTYCH_UNITY "Compile each C++ target as one translation unit" ON)
set(CMAKE_UNITY_BUILD ${TRIPTYCH_UNITY})
set(CMAKE_UNITY_BUILD_BATCH_SIZE 0)
# GCC takes each included .cpp file for a header.
add_compile_options($<$<COMPILE_LANG_AND_ID:CXX,GNU>:-Wno-subobject-linkage>)
