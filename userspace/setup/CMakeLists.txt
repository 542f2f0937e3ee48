add_executable(triptych-setup
  changes.cpp commands.cpp doctor.cpp esp.cpp firmware.cpp grub.cpp kernels.cpp kit.cpp links.cpp
  main.cpp programs.cpp root_line.cpp system.cpp text.cpp words.cpp)
target_link_libraries(triptych-setup PRIVATE triptych_system)
install(TARGETS triptych-setup DESTINATION sbin)
