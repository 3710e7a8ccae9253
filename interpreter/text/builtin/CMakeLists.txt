add_subdirectory(fonts)
add_subdirectory(source)
add_subdirectory(layout)

bezpost_layer(builtin_text USES builtin_layout)
