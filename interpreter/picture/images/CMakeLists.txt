pkg_check_modules(bezpost_codecs REQUIRED IMPORTED_TARGET GLOBAL libjpeg libpng)

bezpost_layer(images USES picture)
target_link_libraries(bezpost_images PRIVATE PkgConfig::bezpost_codecs)
