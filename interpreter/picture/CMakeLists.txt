bezpost_layer(picture USES base regions)

add_subdirectory(images)
