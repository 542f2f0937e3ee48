add_library(triptych_prompt STATIC agent.cpp line_editor.cpp question.cpp secret.cpp terminal.cpp)
target_link_libraries(triptych_prompt PUBLIC triptych_control triptych_display)
