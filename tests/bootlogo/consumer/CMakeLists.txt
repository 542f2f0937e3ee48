foreach(way pkg-config find_package FetchContent copy)
  add_test(NAME CoreConsumer.${way} COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/run ${way})
endforeach()
