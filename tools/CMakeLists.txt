include_directories(.)
triptych_add_subdirectories()
