triptych_device_program(initlogo SOURCES main.cpp initlogo.cpp
  LIBRARIES triptych_display triptych_still triptych_codec triptych_pixels)
