pkg_check_modules(bezpost_cairo REQUIRED IMPORTED_TARGET GLOBAL cairo fontconfig freetype2 libpng zlib)

bezpost_layer(output USES picture limits system)
target_link_libraries(bezpost_output PRIVATE PkgConfig::bezpost_cairo)
