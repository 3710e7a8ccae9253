bezpost_layer(base)

add_subdirectory(limits)
add_subdirectory(system)
