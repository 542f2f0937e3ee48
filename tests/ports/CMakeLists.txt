# The part of the UEFI loader that needs no firmware.
set(ports ${PROJECT_SOURCE_DIR}/bootlogo/ports)
add_library(loader_settings STATIC ${ports}/uefi/settings.cpp ${ports}/uefi/text.cpp)
target_include_directories(loader_settings PUBLIC ${ports})
target_link_libraries(loader_settings PUBLIC bootlogo)

triptych_test(ports_test SOURCES handover_test.cpp sequence_test.cpp settings_test.cpp
  LIBRARIES loader_settings)
triptych_test(loaders_test GUEST
  SOURCES boot_support.cpp uefi_test.cpp vexpress_test.cpp ../qemu/stage_kit.cpp
  LIBRARIES triptych_qemu triptych_image)
