# Little here is hot: the pixels are drawn in lib/ and bootlogo/.
add_compile_options($<$<NOT:$<CONFIG:Debug>>:-Os>)

triptych_format_without_libfmt()
triptych_add_subdirectories()
