add_library(bootlogo INTERFACE)
target_include_directories(bootlogo INTERFACE include)
