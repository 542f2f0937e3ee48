# The development files. They find each other by relative paths, so the prefix may move.
include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/bootlogo)
install(TARGETS bootlogo EXPORT bootlogo
  ARCHIVE COMPONENT development INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(DIRECTORY include/bootlogo TYPE INCLUDE COMPONENT development)
install(EXPORT bootlogo NAMESPACE bootlogo:: FILE bootlogoConfig.cmake
  DESTINATION ${package_dir} COMPONENT development)
write_basic_package_version_file(bootlogoConfigVersion.cmake COMPATIBILITY SameMajorVersion)
install(FILES ${PROJECT_BINARY_DIR}/bootlogoConfigVersion.cmake
  DESTINATION ${package_dir} COMPONENT development)

file(RELATIVE_PATH includedir_from_pc
  ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig ${CMAKE_INSTALL_FULL_INCLUDEDIR})
configure_file(cmake/bootlogo.pc.in bootlogo.pc @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/bootlogo.pc
  DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig COMPONENT development)
