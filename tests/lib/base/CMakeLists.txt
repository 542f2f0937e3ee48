triptych_test(base_test SOURCES command_test.cpp files_test.cpp values_test.cpp)
